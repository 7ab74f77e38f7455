import type { Request, Router } from 'express';
import { pictureViewer } from '../../platform/files/viewing.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE, STAFF } from '../../platform/web/user.ts';
import { MAX_ALBUMS, pictureForm, readPicture, savePicture } from './albums.ts';
import { albumList, albumNeighboursGet } from './procedures.ts';

export function albumPictureRoutes(router: Router, services: Services): void {
  const { db } = services;
  const pictureOf = (req: Request) => readPicture(services, actor(req), idParam(req));

  const show: Handler = async (req, res) => {
    const file = await pictureOf(req);
    const { albums } = await db.call(albumList, { skip: 0, take: MAX_ALBUMS });
    const { neighbours } = await db.call(albumNeighboursGet, {
      albumId: file.holderId,
      fileId: file.id,
    });
    res.page('knowledge/albums/picture', {
      file,
      preview: pictureViewer(req, file),
      albums,
      ...neighbours,
    });
  };

  const save: Handler = async (req, res) => {
    const file = await pictureOf(req);
    await savePicture(services, file, parse(pictureForm, req.body));
    res.go(`/albums/pictures/${file.id}`, t('Saved.'));
  };

  router
    .get('/albums/pictures/:id', allow(EVERYONE), show)
    .post('/albums/pictures/:id', allow(STAFF), submit(show, save));
}
