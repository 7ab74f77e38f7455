import type { Request, Router } from 'express';
import { draftIds } from '../../platform/files/uploads.ts';
import { t } from '../../platform/messages/message.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, EVERYONE, STAFF } from '../../platform/web/user.ts';
import { addPictures, albumForm, GRID, readAlbum, saveAlbum } from './albums.ts';
import { albumDelete, albumList } from './procedures.ts';

export function albumRoutes(router: Router, services: Services): void {
  const albumOf = (req: Request) => readAlbum(services, idParam(req), pageAsked(req));

  const list: Handler = async (req, res) => {
    const page = pageAsked(req);
    const { albums, count } = await services.db.call(albumList, slice(page, GRID));
    res.page('knowledge/albums/index', { albums, pager: pager(page, count.total, GRID) });
  };

  const show: Handler = async (req, res) => res.page('knowledge/albums/show', await albumOf(req));
  const edit: Handler = async (req, res) =>
    res.page('knowledge/albums/edit', req.params.id ? await albumOf(req) : {});

  const save = submit(edit, async (req, res) => {
    const id = req.params.id ? (await albumOf(req)).album.id : null;
    res.go(`/albums/${await saveAlbum(services, id, parse(albumForm, req.body))}`, t('Saved.'));
  });

  const remove: Handler = async (req, res) => {
    const { album } = await albumOf(req);
    await changingSetup(services, (tx) => tx.call(albumDelete, album));
    res.go('/albums', t('Deleted “{name}”.', { name: album.title }));
  };

  const upload: Handler = async (req, res) => {
    const [{ album }, fileIds] = [await albumOf(req), draftIds(typedIn(req))];
    await addPictures(services, actor(req), album.id, fileIds);
    res.go(
      `/albums/${album.id}`,
      t('Added {count, plural, one {# picture} other {# pictures}}.', { count: fileIds.length }),
    );
  };

  const [everyone, staff] = [allow(EVERYONE), allow(STAFF)];
  router
    .get('/albums', everyone, list)
    .get('/albums/new', staff, edit)
    .post('/albums', staff, save)
    .get('/albums/:id', everyone, show)
    .get('/albums/:id/edit', staff, edit)
    .post('/albums/:id', staff, save)
    .post('/albums/:id/removal', staff, remove)
    .post('/albums/:id/pictures', staff, submit(show, upload));
}
