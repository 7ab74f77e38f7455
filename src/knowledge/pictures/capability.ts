import type { Capability } from '../../platform/capability.ts';
import { pictureKinds } from './kinds.ts';
import { editorRoutes } from './routes.ts';

export const pictureEditor: Capability = {
  routes: [editorRoutes],
  kinds: [pictureKinds],
};
