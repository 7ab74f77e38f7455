import type { Capability } from '../capability.ts';
import { exportRoutes } from './routes.ts';

export const exporting: Capability = {
  routes: [exportRoutes],
};
