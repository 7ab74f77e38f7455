import type { Request, Router } from 'express';
import { NotFound } from '../errors.ts';
import { t } from '../messages/message.ts';
import type { Services } from '../services.ts';
import { allow } from '../web/access.ts';
import { idParam } from '../web/fields.ts';
import { typedIn, type Handler } from '../web/forms.ts';
import { currentPage } from '../web/navigation.ts';
import { keepForm } from '../web/unsent-forms.ts';
import { actor, EVERYONE } from '../web/user.ts';
import { deleteFile, readFile, type ChangingFile } from './files.ts';
import { previewFor } from './hooks.ts';
import type { StoredFile } from './procedures.ts';
import { sendFile } from './sending.ts';
import { SIZES, type Size } from './store.ts';

function homeOf({ ticketId, holder, holderId }: StoredFile): string {
  if (ticketId) return `/tickets/${ticketId}`;
  return holder === 'album' ? `/albums/${holderId}` : '/';
}

export function fileRoutes(router: Router, services: Services, changing: ChangingFile): void {
  const { config, languages } = services;
  const fileOf = (req: Request) => readFile(services, actor(req), idParam(req));

  /** The files are in the store by now. A script gets them as HTML, and a form goes back to its page. */
  const uploaded: Handler = (req, res) => {
    if (req.accepts('html', 'json') === 'json') {
      res.json({
        html: res.part('platform/files/drafts', { values: typedIn(req).files }),
        problem: req.refused && languages.of(req).text(req.refused.words),
      });
    } else {
      keepForm(req);
      res.go(`${currentPage(req)}#upload`, req.refused?.words);
    }
  };

  const download: Handler = async (req, res) => {
    const file = await fileOf(req);
    const size = (Object.keys(SIZES) as Size[]).find((name) => name === req.query.size);
    if (req.query.size && !(size && file.format))
      throw new NotFound(t('This file has no such size.'));
    await sendFile(res, config, file, size);
  };

  const view: Handler = async (req, res) => {
    const file = await fileOf(req);
    if (file.holder === 'album') return res.go(`/albums/pictures/${file.id}`);
    const previewing = file.format ? undefined : previewFor(services, file.name);
    res.page('platform/files/view', { file, preview: await previewing?.show(services, file, req) });
  };

  const remove: Handler = async (req, res) => {
    const file = await deleteFile(services, actor(req), idParam(req), changing);
    res.go(homeOf(file), t('The file is gone for good.'));
  };

  const everyone = allow(EVERYONE);
  router
    .post('/files', everyone, uploaded)
    .get('/files/:id', everyone, download)
    .get('/files/:id/view', everyone, view)
    .post('/files/:id/removal', everyone, remove);
}
