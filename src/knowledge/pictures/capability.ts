import type { Capability } from '../../platform/capability.ts';
import { editorRoutes } from './routes.ts';

export const pictureEditor: Capability = {
  routes: [editorRoutes],
};
