import type { Capability } from '../capability.ts';
import { editorRoutes } from './routes.ts';

export const pictureEditor: Capability = {
  routes: [editorRoutes],
};
