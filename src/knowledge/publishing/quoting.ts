/** From an article to a reply. */
import { baseUrl } from '../../platform/config.ts';
import { matching, MAX_OFFERS } from '../../platform/editor/offers.ts';
import type { Offer } from '../../platform/editor/shapes.ts';
import { run, type Document } from '../../platform/rich-text/document.ts';
import { textOf } from '../../platform/rich-text/text.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import type { Actor } from '../../platform/web/user.ts';
import { searchAll } from '../../tickets/search/procedures.ts';
import { MAX_WORDS, wordsOf } from '../../tickets/search/terms.ts';
import { postList, type Post } from './procedures.ts';
import { documents } from './rich-text.ts';

const MAX_QUOTED = 5000;

/** Those with the words in their title first, and then the newest. */
export async function articlesWith({ db, now }: Services, by: Actor, typed: string) {
  const words = wordsOf(typed.slice(0, 500)).slice(0, MAX_WORDS);
  const search = { actorId: by.id, words, maxHits: 1, now: now(), skip: 0, take: 1 };
  const { posts } = await db.call(searchAll, search);
  const articles = posts.filter(({ blogId }) => !blogId);
  const ordered = new Set([...matching(articles, typed, ({ title }) => title), ...articles]);
  return [...ordered].slice(0, MAX_OFFERS).map(({ id }) => id);
}

/** For what is still being typed. Search takes a word of one or two letters to be complete. */
export async function articlesStarting(services: Services, by: Actor, typed: string) {
  const whole = typed.replace(/(^| )\w{0,2}$/, '');
  if (whole) return articlesWith(services, by, whole);
  const page = { actorId: by.id, blogId: null, now: services.now(), skip: 0, take: 50 };
  const { posts } = await services.db.call(postList, page);
  return matching(posts, typed, ({ title }) => title)
    .slice(0, MAX_OFFERS / 2)
    .map(({ id }) => id);
}

/** One that employees can't read may go only into a note. */
export const isForEmployees = ({ now }: Services, { staffOnly, publishedAt }: Post) =>
  !staffOnly && publishedAt !== null && publishedAt <= now();

/** Its title, its start and its address. */
export async function quoteOf(
  { config }: Services,
  { id, title, body, plain }: Post,
): Promise<Pick<Offer, 'text' | 'html'>> {
  const { isPlain, readOwn, writeOwn } = await documents();
  const address = `${baseUrl(config)}/kb/${id}`;
  const whole = readOwn(body);
  let length = 0;
  const start = whole.filter((block) => (length += textOf([block]).length) <= MAX_QUOTED);
  const text = `${title}\n\n${shortened(plain, MAX_QUOTED)}\n\n${address}`;
  if (isPlain(start)) return { text };

  const quote: Document = [
    { tag: 'p', inlines: [{ text: title, marks: ['strong'] }] },
    ...start,
    { tag: 'p', inlines: [run(start.length < whole.length ? `…\n${address}` : address)] },
  ];
  return { text, html: writeOwn(quote) };
}
