import type { Bounds } from '../../platform/files/pictures/shapes.ts';
import type { StoredFile } from '../../platform/files/procedures.ts';
import type { Names } from '../../platform/web/views.ts';
import type { Edit } from './edits.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'knowledge/pictures/editor': {
      file: StoredFile;
      page: number;
      size: Bounds;
      edits: Edit[];
      next: string;
      tool: string;
      tools: Names;
      fonts: Names;
      turns: Names;
    };
  }
}
