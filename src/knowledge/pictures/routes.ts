/** The editor keeps no state: its form carries the edits so far, and the server draws them. */
import type { Request, Response, Router } from 'express';
import type { StoredFile } from '../../platform/files/procedures.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { Form, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { currentPage, localPath, withQuery } from '../../platform/web/navigation.ts';
import { keepForm } from '../../platform/web/unsent-forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { FONTS, TOOLS, TURNS, type Edit } from './edits.ts';
import { editablePicture, previewOf, saveEdits, sizeAfter } from './pictures.ts';
import { allEdits, editsIn, nextEdits } from './typed.ts';

/** The tool and its style stay chosen for the next step. */
const KEPT = ['tool', 'colour', 'font', 'size', 'version'];

const toolAsked = ({ query }: Request) => Object.keys(TOOLS).find((tool) => tool === query.tool);

function nextPage(req: Request): string {
  const next = posted(req, 'next') || req.query.next;
  return next ? localPath(next) : `/files/${idParam(req)}/view`;
}

export function editorRoutes(router: Router, services: Services): void {
  const pictureOf = (req: Request) => editablePicture(services, actor(req), idParam(req));

  async function render(req: Request, res: Response, file: StoredFile, edits: Edit[]) {
    res.page('knowledge/pictures/editor', {
      file,
      edits,
      next: nextPage(req),
      size: await sizeAfter(services, file, edits),
      tool: toolAsked(req) ?? 'blackout',
      tools: TOOLS,
      fonts: FONTS,
      turns: TURNS,
    });
  }
  const show: Handler = async (req, res) =>
    render(req, res, await pictureOf(req), editsIn(req.body));

  const step: Handler = async (req, res) => {
    const [file, edits] = [await pictureOf(req), nextEdits(typedIn(req))];
    res.locals.form = new Form(
      Object.fromEntries(KEPT.map((name) => [name, posted(req, name) || undefined])),
    );
    await render(req, res, file, edits);
  };

  const preview: Handler = async (req, res) => {
    const bytes = await previewOf(services, await pictureOf(req), editsIn(req.query));
    res.set('Cache-Control', 'no-store').type('webp').send(bytes);
  };

  const save: Handler = async (req, res) => {
    const [file, edits] = [await pictureOf(req), allEdits(typedIn(req))];
    if (edits.length === 0) return res.go(nextPage(req));
    await saveEdits(services, actor(req), file, edits, posted(req, 'version'));
    res.go(nextPage(req), t('The picture is saved.'));
  };

  /** From a form that is not yet sent, which waits with all that was typed. */
  const leaveForm: Handler = async (req, res) => {
    const { id } = await pictureOf(req);
    keepForm(req);
    res.go(withQuery(`/files/${id}/edit`, { next: currentPage(req), tool: toolAsked(req) }));
  };

  const everyone = allow(EVERYONE);
  router
    .post('/files/:id/editing', everyone, leaveForm)
    .get('/files/:id/edit', everyone, show)
    .post('/files/:id/edit', everyone, submit(show, step))
    .get('/files/:id/preview', everyone, preview)
    .post('/files/:id/edits', everyone, submit(show, save));
}
