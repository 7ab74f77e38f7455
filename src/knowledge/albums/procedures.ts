import { int, many, maybe, one, optional, procedure, text } from '../../platform/db/procedure.ts';
import { textChange, textPage, textRange } from '../../platform/texts.ts';

const album = { id: int, title: text(100), description: text(2000) };
const paging = { skip: int, take: int };
const count = one({ total: int });

export const albumList = procedure('album_list', paging, {
  albums: many({ ...album, pictures: int, coverId: optional(int) }),
  count,
});

export const albumGet = procedure(
  'album_get',
  { albumId: optional(int), ...paging },
  { album: maybe(album), pictures: many({ id: int, name: text(255), title: text(255) }), count },
);

export const albumNeighboursGet = procedure(
  'album_neighbours_get',
  { albumId: int, fileId: int },
  { neighbours: one({ previousId: optional(int), nextId: optional(int) }) },
);

export const albumSave = procedure(
  'album_save',
  { ...album, id: optional(int), titleKey: text(300), max: int },
  { album: one({ id: int }) },
);

export const albumDelete = procedure('album_delete', { id: int });

export const albumPictureUpdate = procedure('album_picture_update', {
  fileId: int,
  albumId: int,
  title: text(255),
  description: text(2000),
});

export const albumTextList = procedure('album_text_list', textRange, textPage);

export const albumTextRewrite = procedure('album_text_rewrite', {
  ...textChange,
  contentKey: text(300),
});
