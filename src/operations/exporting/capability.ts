import type { Capability } from '../../platform/capability.ts';
import { exportRoutes } from './routes.ts';

export const exporting: Capability = {
  routes: [exportRoutes],
};
