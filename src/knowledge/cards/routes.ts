import type { Request, Router } from 'express';
import { NotFound } from '../../platform/errors.ts';
import { readFile } from '../../platform/files/files.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, toId } from '../../platform/web/fields.ts';
import { parse, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { withQuery } from '../../platform/web/navigation.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { GRID } from '../albums/albums.ts';
import { albumGet } from '../albums/procedures.ts';
import { BACKGROUNDS } from './backgrounds.ts';
import { cardForm, draftPicture, sendCard, thankableTicket } from './cards.ts';

export function cardRoutes(router: Router, services: Services): void {
  const ticketOf = (req: Request) => thankableTicket(services, actor(req), idParam(req));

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

  const choose: Handler = async (req, res) => {
    const ticket = await ticketOf(req);
    const file = await draftPicture(services, actor(req), {
      background: posted(req, 'background'),
      fileId: toId(posted(req, 'pictureId')) ?? draftIds(typedIn(req)).at(-1),
    });
    const next = `/tickets/${ticket.id}/card/${file.id}`;
    res.go(withQuery(`/files/${file.id}/edit`, { next, tool: 'text' }));
  };

  async function cardOf(req: Request) {
    const ticket = await ticketOf(req);
    const file = await readFile(services, actor(req), idParam(req, 'fileId'));
    if (!file.format) throw new NotFound();
    return { ticket, file };
  }

  const preview: Handler = async (req, res) =>
    res.page('knowledge/cards/preview', await cardOf(req));

  const send: Handler = async (req, res) => {
    const { ticket, file } = await cardOf(req);
    await sendCard(services, actor(req), ticket.id, file.id, parse(cardForm, req.body));
    res.go(`/tickets/${ticket.id}`, t('Your card is on the ticket.'));
  };

  const everyone = allow(EVERYONE);
  router
    .get('/tickets/:id/card', everyone, askPicture)
    .post('/tickets/:id/card', everyone, submit(askPicture, choose))
    .get('/tickets/:id/card/:fileId', everyone, preview)
    .post('/tickets/:id/card/:fileId', everyone, submit(preview, send));
}
