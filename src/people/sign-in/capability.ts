import type { Capability } from '../../platform/capability.ts';
import { bindingRoutes } from './binding-routes.ts';
import { codeRoutes } from './code-routes.ts';
import { firstManagerRoutes } from './first-manager-routes.ts';
import { signInKinds } from './kinds.ts';
import { oidcRoutes } from './oidc-routes.ts';
import { linkTexts } from './texts.ts';

export const signIn: Capability = {
  routes: [codeRoutes, oidcRoutes, bindingRoutes, firstManagerRoutes],
  kinds: [signInKinds],
  keptTexts: [linkTexts],
};
