/** A thank-you card: choose a picture, change it in the editor, and send it. */
import { createReadStream } from 'node:fs';
import type { Request, Router } from 'express';
import { z } from 'zod';
import { Forbidden, InvalidInput, NotFound } from '../../platform/errors.ts';
import { addFile, readFile } from '../../platform/files/files.ts';
import { pathOf } from '../../platform/files/store.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, paragraphs, toId } from '../../platform/web/fields.ts';
import { parse, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { withQuery } from '../../platform/web/navigation.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { actor, EVERYONE, type SignedIn } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { changeTicket } from '../../tickets/core/changes.ts';
import { readTicket, type Ticket } from '../../tickets/core/reading.ts';
import { submissionField } from '../../tickets/core/text.ts';
import { albumGet } from '../albums/procedures.ts';
import { GRID } from '../albums/routes.ts';
import { BACKGROUNDS, plainPicture } from './backgrounds.ts';

declare module '../../tickets/core/procedures.ts' {
  interface MessageKinds {
    card: true;
  }
}

const cardForm = z.object({ body: paragraphs('message', 2000), formId: submissionField });

async function mayThank(services: Services, user: SignedIn, ticket: Ticket): Promise<boolean> {
  return (
    ticket.requesterId === user.id && !(await loadLists(services, user)).isOpen(ticket.statusId)
  );
}

export const cardOffer: Panel<Ticket> = async (services, user, ticket) => {
  const offered =
    (await mayThank(services, user, ticket)) && !ticket.events.some(({ kind }) => kind === 'card');
  return offered ? { view: 'knowledge/cards/offer', data: { ticket } } : undefined;
};

export function cardRoutes(router: Router, services: Services): void {
  async function ticketOf(req: Request) {
    const ticket = await readTicket(services, actor(req), idParam(req));
    if (await mayThank(services, actor(req), ticket)) return ticket;
    throw new Forbidden('A card is sent by a ticket’s requester, once it is resolved.');
  }

  const askPicture: Handler = async (req, res) => {
    const [ticket, page] = [await ticketOf(req), pageAsked(req)];
    const { pictures, count } = await services.db.call(albumGet, slice(page, GRID));
    res.page('knowledge/cards/choose', {
      ticket,
      pictures,
      backgrounds: BACKGROUNDS,
      pager: pager(page, count.total, GRID),
    });
  };

  /** A draft of the sender's own, which the editor may change. */
  async function draftFor(req: Request) {
    const by = actor(req);
    const plain = Object.entries(BACKGROUNDS).find(([name]) => name === posted(req, 'background'));
    if (plain) return addFile(services, by.id, 'thank-you.png', [await plainPicture(plain[1])]);

    const id = toId(posted(req, 'pictureId')) ?? draftIds(typedIn(req)).at(-1);
    const chosen = id && (await readFile(services, by, id));
    if (!chosen || !chosen.format) throw new InvalidInput({ upload: 'Choose a picture' });
    if (chosen.holder === 'draft') return chosen;
    const bytes = createReadStream(pathOf(services.config, chosen.storedAs, 'large'));
    return addFile(services, by.id, 'thank-you.webp', bytes);
  }

  const choose: Handler = async (req, res) => {
    const [ticket, file] = [await ticketOf(req), await draftFor(req)];
    const next = `/tickets/${ticket.id}/card/${file.id}`;
    res.go(withQuery(`/files/${file.id}/edit`, { next, tool: 'text' }));
  };

  async function cardOf(req: Request) {
    const [ticket, file] = [
      await ticketOf(req),
      await readFile(services, actor(req), idParam(req, 'fileId')),
    ];
    if (!file.format) throw new NotFound();
    return { ticket, file };
  }

  const preview: Handler = async (req, res) =>
    res.page('knowledge/cards/preview', await cardOf(req));

  const send: Handler = async (req, res) => {
    const { ticket, file } = await cardOf(req);
    const message = { kind: 'card' as const, ...parse(cardForm, req.body), fileIds: [file.id] };
    await changeTicket(services, actor(req), ticket.id, () => ({
      message,
      tell: { template: 'thanked', to: 'attendants' },
    }));
    res.go(`/tickets/${ticket.id}`, 'Your card is on the ticket.');
  };

  const everyone = allow(EVERYONE);
  router
    .get('/tickets/:id/card', everyone, askPicture)
    .post('/tickets/:id/card', everyone, submit(askPicture, choose))
    .get('/tickets/:id/card/:fileId', everyone, preview)
    .post('/tickets/:id/card/:fileId', everyone, submit(preview, send));
}
