import type { Capability } from '../../platform/capability.ts';
import { bindingRoutes } from './binding-routes.ts';
import { firstManagerRoutes } from './first-manager.ts';
import { oidcRoutes } from './oidc.ts';

export const signIn: Capability = {
  routes: [oidcRoutes, bindingRoutes, firstManagerRoutes],
};
