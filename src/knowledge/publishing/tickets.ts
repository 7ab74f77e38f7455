/** From a ticket to an article. */
import { InvalidInput } from '../../platform/errors.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { ticketTextsGet } from '../../tickets/core/procedures.ts';
import type { Ticket } from '../../tickets/core/reading.ts';
import { savePost } from './posts.ts';
import { asParagraphs } from './rich-text.ts';

/** From the description and the desk's replies, never from notes. It stays hidden until someone publishes it. */
export async function draftFromTicket(
  services: Services,
  by: Actor,
  ticket: Ticket,
): Promise<number> {
  const { db, languages } = services;
  const lists = await loadLists(services);
  if (lists.isOpen(ticket.statusId)) throw new InvalidInput({ '': t('Resolve the ticket first') });
  const { events } = await db.call(ticketTextsGet, { actorId: by.id, ticketId: ticket.id });
  const section = (title: Message, texts: typeof events) =>
    `<h2>${languages.standard.html(title)}</h2>` +
    asParagraphs(shortened(texts.map(({ body }) => body).join('\n\n'), 20_000));
  const description = events.filter(({ kind }) => kind === 'filed');
  const answers = events.filter(
    ({ kind, actorId }) => kind === 'reply' && actorId !== ticket.requesterId,
  );
  return savePost(services, by, {
    blogId: null,
    version: 0,
    staffOnly: false,
    publishedAt: null,
    reviewAt: null,
    ticketId: ticket.id,
    title: shortened(ticket.subject, 200),
    category: shortened(lists.nameOf(ticket.categoryId) ?? '', 60),
    body: section(t('Problem'), description) + section(t('Solution'), answers),
  });
}
