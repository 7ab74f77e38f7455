import { z } from 'zod';
import { mapRefusals } from '../../platform/db/database.ts';
import { found, InvalidInput, NotFound } from '../../platform/errors.ts';
import { attachFiles, findFile } from '../../platform/files/files.ts';
import type { StoredFile } from '../../platform/files/procedures.ts';
import { t } from '../../platform/messages/message.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { choice, line, paragraphs, required } from '../../platform/web/fields.ts';
import { pager, slice } from '../../platform/web/paging.ts';
import type { Actor } from '../../platform/web/user.ts';
import { albumGet, albumPictureUpdate, albumSave } from './procedures.ts';

export const GRID = 24;
export const MAX_ALBUMS = 1000;

const description = paragraphs(t('Description'), 2000);

export const albumForm = z.object({
  title: required(line(t('Title'), 100), t('Enter a title')),
  description,
});

export const pictureForm = z.object({
  title: line(t('Title'), 255),
  description,
  albumId: choice(t('Choose an album')),
});

/** With one page of its pictures. */
export async function readAlbum({ db }: Services, albumId: number, page: number) {
  const { album, pictures, count } = await db.call(albumGet, { albumId, ...slice(page, GRID) });
  return { album: found(album), pictures, pager: pager(page, count.total, GRID) };
}

export async function saveAlbum(
  { db }: Services,
  id: number | null,
  input: z.output<typeof albumForm>,
): Promise<number> {
  const { title } = input;
  const { album } = await mapRefusals(
    {
      'name-taken': { title: t('There is already an album called “{title}”', { title }) },
      'too-many': { title: t('There can be {max} albums', { max: MAX_ALBUMS }) },
    },
    db.call(albumSave, { ...input, id, titleKey: caseless(title), max: MAX_ALBUMS }),
  );
  return album.id;
}

export async function addPictures(
  services: Services,
  by: Actor,
  albumId: number,
  fileIds: number[],
): Promise<void> {
  if (fileIds.length === 0) throw new InvalidInput({ upload: t('Choose some pictures') });
  await changingSetup(services, (tx) => attachFiles(tx, by.id, fileIds, 'album', albumId));
}

export async function readPicture(services: Services, by: Actor, id: number): Promise<StoredFile> {
  const file = await findFile(services, by, id);
  if (file.holder !== 'album') throw new NotFound();
  return file;
}

export async function savePicture(
  { db }: Services,
  file: StoredFile,
  { albumId, ...input }: z.output<typeof pictureForm>,
): Promise<void> {
  await mapRefusals(
    { 'no-album': { albumId: t('Choose an album') } },
    db.call(albumPictureUpdate, { ...input, fileId: file.id, albumId: albumId ?? file.holderId }),
  );
}
