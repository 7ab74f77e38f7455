import type { Request, Router } from 'express';
import { z } from 'zod';
import { mapRefusals } from '../../platform/db/database.ts';
import { found, InvalidInput, NotFound } from '../../platform/errors.ts';
import { attachFiles, readFile } from '../../platform/files/files.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { caseless, counted } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import { choice, idParam, line, paragraphs, required } from '../../platform/web/fields.ts';
import { parse, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, EVERYONE, STAFF } from '../../platform/web/user.ts';
import * as sql from './procedures.ts';

export const GRID = 24;
const MAX_ALBUMS = 1000;

const description = paragraphs('description', 2000);
const albumForm = z.object({ title: required(line('title', 100), 'Enter a title'), description });
const pictureForm = z.object({
  title: line('title', 255),
  description,
  albumId: choice('Choose an album'),
});

export function albumRoutes(router: Router, services: Services): void {
  const { db } = services;

  async function albumOf(req: Request) {
    const page = pageAsked(req);
    const { album, pictures, count } = await db.call(sql.albumGet, {
      albumId: idParam(req),
      ...slice(page, GRID),
    });
    return { album: found(album), pictures, pager: pager(page, count.total, GRID) };
  }

  async function pictureOf(req: Request) {
    const file = await readFile(services, actor(req), idParam(req));
    if (file.holder !== 'album') throw new NotFound();
    return file;
  }

  const list: Handler = async (req, res) => {
    const page = pageAsked(req);
    const { albums, count } = await db.call(sql.albumList, slice(page, GRID));
    res.page('knowledge/albums/index', { albums, pager: pager(page, count.total, GRID) });
  };

  const show: Handler = async (req, res) => res.page('knowledge/albums/show', await albumOf(req));
  const edit: Handler = async (req, res) =>
    res.page('knowledge/albums/edit', req.params.id ? await albumOf(req) : {});

  const save = submit(edit, async (req, res) => {
    const id = req.params.id ? (await albumOf(req)).album.id : null;
    const input = parse(albumForm, req.body);
    const { album } = await mapRefusals(
      {
        'name-taken': { title: `There is already an album called “${input.title}”` },
        'too-many': { title: `There can be ${MAX_ALBUMS} albums` },
      },
      db.call(sql.albumSave, { ...input, id, titleKey: caseless(input.title), most: MAX_ALBUMS }),
    );
    res.go(`/albums/${album.id}`, 'Saved.');
  });

  const remove: Handler = async (req, res) => {
    const { album } = await albumOf(req);
    await changingSetup(services, (tx) => tx.call(sql.albumDelete, album));
    res.go('/albums', `Deleted “${album.title}”.`);
  };

  const upload: Handler = async (req, res) => {
    const [{ album }, fileIds] = [await albumOf(req), draftIds(typedIn(req))];
    if (fileIds.length === 0) throw new InvalidInput({ upload: 'Choose some pictures' });
    await changingSetup(services, (tx) =>
      attachFiles(tx, actor(req).id, fileIds, 'album', album.id),
    );
    res.go(`/albums/${album.id}`, `Added ${counted(fileIds.length, 'picture')}.`);
  };

  const showPicture: Handler = async (req, res) => {
    const file = await pictureOf(req);
    const { albums } = await db.call(sql.albumList, { skip: 0, take: MAX_ALBUMS });
    const { neighbours } = await db.call(sql.albumNeighboursGet, {
      albumId: file.holderId,
      fileId: file.id,
    });
    res.page('knowledge/albums/picture', { file, albums, ...neighbours });
  };

  const savePicture: Handler = async (req, res) => {
    const file = await pictureOf(req);
    const { albumId, ...input } = parse(pictureForm, req.body);
    const saving = db.call(sql.albumPictureUpdate, {
      ...input,
      fileId: file.id,
      albumId: albumId ?? file.holderId,
    });
    await mapRefusals({ 'no-album': { albumId: 'Choose an album' } }, saving);
    res.go(`/albums/pictures/${file.id}`, 'Saved.');
  };

  const [everyone, staff] = [allow(EVERYONE), allow(STAFF)];
  router
    .get('/albums', everyone, list)
    .get('/albums/new', staff, edit)
    .post('/albums', staff, save)
    .get('/albums/pictures/:id', everyone, showPicture)
    .post('/albums/pictures/:id', staff, submit(showPicture, savePicture))
    .get('/albums/:id', everyone, show)
    .get('/albums/:id/edit', staff, edit)
    .post('/albums/:id', staff, save)
    .post('/albums/:id/removal', staff, remove)
    .post('/albums/:id/pictures', staff, submit(show, upload));
}
