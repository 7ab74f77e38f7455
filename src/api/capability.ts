import type { Capability } from '../capability.ts';
import { tokenRoutes } from './tokens.ts';

export const apiTokens: Capability = {
  routes: [tokenRoutes],
};
