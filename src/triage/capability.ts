import type { Capability } from '../capability.ts';
import { triageRoutes } from './routes.ts';

export const triage: Capability = {
  routes: [triageRoutes],
};
