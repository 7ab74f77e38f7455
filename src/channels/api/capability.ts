import type { Capability } from '../../platform/capability.ts';
import { apiAnonymise } from './procedures.ts';
import { tokenRoutes } from './token-routes.ts';

export const apiTokens: Capability = {
  routes: [tokenRoutes],
  anonymise: apiAnonymise,
};
