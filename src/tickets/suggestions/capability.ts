import type { Capability } from '../../platform/capability.ts';
import { formSuggestions, suggestionRoutes } from './routes.ts';
import { learningJob } from './suggesting.ts';

export const suggestions: Capability = {
  routes: [suggestionRoutes],
  jobs: [learningJob],
  panels: { filingForm: formSuggestions },
};
