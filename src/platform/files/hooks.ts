/** Where capabilities plug into the page of a file. */
import type { Request } from 'express';
import { registered } from '../capability.ts';
import type { Services } from '../services.ts';
import type { Shown } from '../web/views.ts';
import type { Rendered } from './pictures/rendering.ts';
import type { StoredFile } from './procedures.ts';

export interface FilePreview {
  /** The names of the files that it shows. Lists ask this of every file, so no bytes are read. */
  names: RegExp;
  /**
   * Its panel on `/files/:id/view`, for a file that the asker may read; nothing if the bytes turn
   * out to be something else. The query is the preview's own, for paging.
   */
  show: (services: Services, file: StoredFile, req: Request) => Promise<Shown | undefined>;
  /** A page of it as a picture, for `/files/:id?size=large&page=N`. */
  draw?: (services: Services, file: StoredFile, page: number) => Promise<Rendered>;
}

declare module '../capability.ts' {
  interface Capability {
    filePreviews?: FilePreview[];
  }
}

/** The first preview that takes a file of this name. */
export const previewFor = (services: Pick<Services, 'capabilities'>, name: string) =>
  registered(services, 'filePreviews')
    .flat()
    .find(({ names }) => names.test(name));
