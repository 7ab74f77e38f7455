/** The editor keeps no state: its form carries the edits so far, and the server draws them. */
import type { Request, Response, Router } from 'express';
import { inTurn } from '../../platform/files/sending.ts';
import { drawings } from '../../platform/files/turns.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { Form, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { currentPage, localPath, withQuery } from '../../platform/web/navigation.ts';
import { pageOf } from '../../platform/web/paging.ts';
import { keepForm } from '../../platform/web/unsent-forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { FONTS, TOOLS, TURNS, type Edit } from './edits.ts';
import { editablePicture, planned, previewOf, saveEdits, type Editable } from './pictures.ts';
import { allEdits, editsIn, nextEdits } from './typed.ts';

/** The tool and its style stay chosen for the next step. */
const KEPT = ['tool', 'colour', 'font', 'size', 'version', 'zoom'];

const toolAsked = ({ query }: Request) => Object.keys(TOOLS).find((tool) => tool === query.tool);

function nextPage(req: Request): string {
  const next = posted(req, 'next') || req.query.next;
  return next ? localPath(next) : `/files/${idParam(req)}/view`;
}

export function editorRoutes(router: Router, services: Services): void {
  const pictureOf = (req: Request) =>
    editablePicture(
      services,
      actor(req),
      idParam(req),
      pageOf(posted(req, 'page') || req.query.page),
    );

  async function render(req: Request, res: Response, picture: Editable, edits: Edit[]) {
    res.page('knowledge/pictures/editor', {
      file: picture.file,
      page: picture.source.page,
      edits,
      next: nextPage(req),
      size: (await planned(picture, edits)).plan.size,
      tool: toolAsked(req) ?? 'blackout',
      tools: TOOLS,
      fonts: FONTS,
      turns: TURNS,
    });
  }
  const show: Handler = async (req, res) =>
    render(req, res, await pictureOf(req), editsIn(req.body));

  const step: Handler = async (req, res) => {
    const [picture, edits] = [await pictureOf(req), nextEdits(typedIn(req))];
    res.locals.form = new Form(
      Object.fromEntries(KEPT.map((name) => [name, posted(req, name) || undefined])),
    );
    await render(req, res, picture, edits);
  };

  const preview: Handler = async (req, res) => {
    const [picture, edits] = [await pictureOf(req), editsIn(req.query)];
    const drawn = await inTurn(req, () => previewOf(services, picture, edits));
    res.set('Cache-Control', 'no-store').type(drawn.type).send(drawn.bytes);
  };

  const save: Handler = async (req, res) => {
    const [picture, edits] = [await pictureOf(req), allEdits(typedIn(req))];
    if (edits.length === 0) return res.go(nextPage(req));
    const by = actor(req);
    await drawings.run(by.id, () =>
      saveEdits(services, by, picture, edits, posted(req, 'version')),
    );
    res.go(nextPage(req), t('The picture is saved.'));
  };

  /** From a form that is not yet sent, which waits with all that was typed. */
  const leaveForm: Handler = async (req, res) => {
    const { id } = (await pictureOf(req)).file;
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
