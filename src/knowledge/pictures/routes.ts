/** The editor keeps no state: its form carries the edits so far, and the server draws them. */
import type { Request, Router } from 'express';
import { z } from 'zod';
import { mapRefusals } from '../../platform/db/database.ts';
import { Forbidden, InvalidInput, NotFound } from '../../platform/errors.ts';
import { readFile, storing } from '../../platform/files/files.ts';
import { fileReplace } from '../../platform/files/procedures.ts';
import { pathOf, removeStored, SIZES } from '../../platform/files/store.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { Form, parse, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { currentPage, localPath, withQuery } from '../../platform/web/navigation.ts';
import { keepForm } from '../../platform/web/unsent-forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { changingFile } from '../../tickets/core/attachments.ts';
import { edited } from './drawing.ts';
import { editList, editSchema, FONTS, TOOLS, TURNS, type Edit } from './edits.ts';
import { typedEdits } from './typed.ts';

const editsIn = (fields: unknown) => parse(z.object({ edits: editList }), fields).edits;

/** Those that were applied, then the one that is typed, then a turn. */
function allEdits(req: Request): Edit[] {
  const turn = posted(req, 'turn');
  const turns = turn ? [parse(editSchema, { tool: 'turn', turn })] : [];
  return editsIn({
    edits: JSON.stringify([...editsIn(req.body), ...typedEdits(typedIn(req)), ...turns]),
  });
}

const toolAsked = ({ query }: Request) => Object.keys(TOOLS).find((tool) => tool === query.tool);

export function editorRoutes(router: Router, services: Services): void {
  const changing = changingFile(services);
  const { config } = services;

  async function editable(req: Request) {
    const file = await readFile(services, actor(req), idParam(req));
    if (!file.format) throw new NotFound('This file is not a picture.');
    if (!file.edits)
      throw new Forbidden('Only its sender, or a technician, can edit this picture.');
    const next = posted(req, 'next') || req.query.next;
    return {
      file,
      path: pathOf(config, file.storedAs),
      next: next ? localPath(next) : `/files/${file.id}/view`,
    };
  }

  const showing =
    (edits: (req: Request) => Edit[]): Handler =>
    async (req, res) => {
      const { file, path, next } = await editable(req);
      const list = edits(req);
      const size = list.length > 0 ? await edited(path, list, (_, bounds) => bounds) : file;
      res.page('knowledge/pictures/editor', {
        file,
        next,
        size,
        edits: list,
        tool: toolAsked(req) ?? 'blackout',
        tools: TOOLS,
        fonts: FONTS,
        turns: TURNS,
      });
    };
  const show = showing((req) => editsIn(req.body));

  const step: Handler = async (req, res) => {
    const edits = posted(req, 'undo') ? editsIn(req.body).slice(0, -1) : allEdits(req);
    if (edits.length === 0 && !posted(req, 'undo'))
      throw new InvalidInput({ tool: 'Drag on the picture, or type what the tool needs' });
    // The tool and its style stay chosen for the next step.
    res.locals.form = new Form(
      Object.fromEntries(
        ['tool', 'colour', 'font', 'size', 'version'].map((name) => [
          name,
          posted(req, name) || undefined,
        ]),
      ),
    );
    await showing(() => edits)(req, res);
  };

  const preview: Handler = async (req, res) => {
    const bytes = await edited((await editable(req)).path, editsIn(req.query), (image) =>
      image
        .resize(...SIZES.large, { fit: 'inside', withoutEnlargement: true })
        .webp({ quality: 90, effort: 1 })
        .toBuffer(),
    );
    res.set('Cache-Control', 'no-store').type('webp').send(bytes);
  };

  const save: Handler = async (req, res) => {
    const [by, { file, path, next }, edits] = [actor(req), await editable(req), allEdits(req)];
    if (edits.length === 0) return res.go(next);
    const changed = {
      '': 'Someone has changed this picture meanwhile. Check your edits, and save again',
    };
    if (posted(req, 'version') !== file.storedAs) throw new InvalidInput(changed, 409);

    const photo = file.format === 'jpeg';
    const bytes = await edited(path, edits, (image) =>
      (photo ? image.jpeg({ quality: 92 }) : image.png()).toBuffer(),
    );
    const name = photo ? file.name : file.name.replace(/\.(gif|webp)$/i, '.png');
    await storing(services, name, [bytes], 'keep', (stored) =>
      changing(by, file, 'edited a picture', ({ db }) =>
        mapRefusals(
          { 'file-changed': changed },
          db.call(fileReplace, {
            ...stored,
            actorId: by.id,
            fileId: file.id,
            wasStoredAs: file.storedAs,
          }),
        ),
      ),
    );
    await removeStored(config, file.storedAs);
    res.go(next, 'The picture is saved.');
  };

  /** From a form that is not yet sent, which waits with all that was typed. */
  const leaveForm: Handler = async (req, res) => {
    const { file } = await editable(req);
    keepForm(req);
    res.go(withQuery(`/files/${file.id}/edit`, { next: currentPage(req), tool: toolAsked(req) }));
  };

  const everyone = allow(EVERYONE);
  router
    .post('/files/:id/editing', everyone, leaveForm)
    .get('/files/:id/edit', everyone, show)
    .post('/files/:id/edit', everyone, submit(show, step))
    .get('/files/:id/preview', everyone, preview)
    .post('/files/:id/edits', everyone, submit(show, save));
}
