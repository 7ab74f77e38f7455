import type { RowOf } from '../../platform/db/procedure.ts';
import type { StoredFile } from '../../platform/files/procedures.ts';
import type { Size } from '../../platform/files/store.ts';
import type { Attributes } from '../../platform/web/markup.ts';
import type { Pager } from '../../platform/web/paging.ts';
import type { albumGet, albumList } from './procedures.ts';

type Album = RowOf<typeof albumGet, 'album'>;
type Summary = RowOf<typeof albumList, 'albums'>;
export type Picture = RowOf<typeof albumGet, 'pictures'>;

declare module '../../platform/web/views.ts' {
  interface Views {
    'knowledge/albums/choices': { pictures: Picture[]; button: Attributes };
    'knowledge/albums/cover': { fileId: number | null; icon?: string; size?: Size };
    'knowledge/albums/edit': { album?: Album; pager?: Pager };
    'knowledge/albums/index': { albums: Summary[]; pager: Pager };
    'knowledge/albums/picture': {
      file: StoredFile;
      preview: Shown | undefined;
      albums: Summary[];
      previousId: number | null;
      nextId: number | null;
    };
    'knowledge/albums/show': { album: Album; pictures: Picture[]; pager: Pager };
    'knowledge/albums/title-fields': { title?: string; description?: string };
  }
}
