/** From a ticket to an article, and from an article to a reply. */
import { baseUrl } from '../../platform/config.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { ticketTextsGet } from '../../tickets/core/procedures.ts';
import type { Ticket } from '../../tickets/core/reading.ts';
import { searchAll } from '../../tickets/search/procedures.ts';
import { MAX_WORDS, wordsOf } from '../../tickets/search/terms.ts';
import { readArticle, savePost } from './posts.ts';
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

export async function bestArticle(
  { db, now }: Services,
  by: Actor,
  typed: string,
): Promise<number> {
  const words = wordsOf(typed.slice(0, 500)).slice(0, MAX_WORDS);
  const search = { actorId: by.id, words, maxHits: 1, now: now(), skip: 0, take: 1 };
  const article = (await db.call(searchAll, search)).posts.find(({ blogId }) => !blogId);
  if (!article) throw new InvalidInput({ article: t('No article has those words') });
  return article.id;
}

/** An article as plain text. One that employees can't read may go only into a note. */
export async function quoteArticle(
  services: Services,
  by: Actor,
  id: number,
  inNote: boolean,
): Promise<string> {
  const { title, plain, staffOnly, publishedAt } = await readArticle(services, by, id);
  if (!inNote && (staffOnly || !publishedAt || publishedAt > services.now())) {
    throw new InvalidInput({
      article: t('“{title}” is not for employees to read. It can go into a note', { title }),
    });
  }
  return `${title}\n\n${shortened(plain, 5000)}\n\n${baseUrl(services.config)}/kb/${id}`;
}
