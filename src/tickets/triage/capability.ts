import type { Capability } from '../../platform/capability.ts';
import { triageRoutes } from './routes.ts';

export const triage: Capability = {
  routes: [triageRoutes],
};
