import type { Capability } from '../../platform/capability.ts';
import { apiAnonymise } from './procedures.ts';
import { answerTexts } from './texts.ts';
import { tokenRoutes } from './token-routes.ts';

export const apiTokens: Capability = {
  routes: [tokenRoutes],
  keptTexts: [answerTexts],
  anonymise: apiAnonymise,
};
