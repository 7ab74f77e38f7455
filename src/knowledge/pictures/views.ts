import type { StoredFile } from '../../platform/files/procedures.ts';
import type { Names } from '../../platform/web/views.ts';
import type { Edit } from './edits.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'knowledge/pictures/editor': {
      file: StoredFile;
      size: { width: number | null; height: number | null };
      edits: Edit[];
      next: string;
      tool: string;
      tools: Names;
      fonts: Names;
      turns: Names;
    };
  }
}
