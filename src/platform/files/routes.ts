import type { Request, Router } from 'express';
import { t } from '../messages/message.ts';
import type { Services } from '../services.ts';
import { allow } from '../web/access.ts';
import { idParam } from '../web/fields.ts';
import { typedIn, type Handler } from '../web/forms.ts';
import { currentPage } from '../web/navigation.ts';
import { keepForm } from '../web/unsent-forms.ts';
import { actor, EVERYONE } from '../web/user.ts';
import { deleteFile, findFile, readFile, type ChangingFile } from './files.ts';
import { previewFor } from './hooks.ts';
import type { StoredFile } from './procedures.ts';
import { quarantineRoutes } from './scanning/routes.ts';
import { isHeld } from './scanning/states.ts';
import { sendFile, unlessMissing } from './sending.ts';
import { pictureViewer, sendSized } from './viewing.ts';

function homeOf({ ticketId, holder, holderId }: StoredFile): string {
  if (ticketId) return `/tickets/${ticketId}`;
  return holder === 'album' ? `/albums/${holderId}` : '/';
}

export function fileRoutes(router: Router, services: Services, changing: ChangingFile): void {
  const { config, languages } = services;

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
    const file = await readFile(services, actor(req), idParam(req));
    await (req.query.size ? sendSized(services, res, file) : sendFile(res, config, file));
  };

  async function previewOf(req: Request, file: StoredFile) {
    if (isHeld(file) || file.format) return pictureViewer(req, file);
    const preview = previewFor(services, file.name);
    return preview && unlessMissing(preview.show(services, file, req));
  }

  const view: Handler = async (req, res) => {
    const file = await findFile(services, actor(req), idParam(req));
    if (file.holder === 'album') return res.go(`/albums/pictures/${file.id}`);
    res.page('platform/files/view', { file, preview: await previewOf(req, file) });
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
  quarantineRoutes(router, services, changing);
}
