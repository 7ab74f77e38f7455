import { searchWords } from '../../people/profiles/details.ts';
import { searchableBy } from '../../people/profiles/people.ts';
import { personList } from '../../people/profiles/procedures.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless, clipped } from '../../platform/util/text.ts';
import { after, DAY } from '../../platform/util/time.ts';
import { toId } from '../../platform/web/fields.ts';
import { pager, slice } from '../../platform/web/paging.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { Highlighter } from './excerpts.ts';
import { missedSearchAdd, searchAll } from './procedures.ts';
import { MAX_WORDS, wordsOf } from './terms.ts';

const PAGE = 20;
const MAX_HITS = 200;

export interface SearchQuery {
  q: string;
  state?: 'open' | 'done';
  queueId?: number | null;
  categoryId?: number | null;
  assigneeId?: number | null;
}

/** One page of what the user may see. A search that finds nothing at all is noted for the reports. */
export async function search(
  { db, now }: Services,
  user: SignedIn,
  query: SearchQuery,
  page: number,
) {
  const words = wordsOf(query.q);
  if (words.length > MAX_WORDS)
    throw new InvalidInput({ q: t('Search for {max} words or fewer', { max: MAX_WORDS }) });

  const withPeople = words.length > 0 && page === 1;
  const searching = db.call(searchAll, {
    actorId: user.id,
    ...query,
    words,
    number: toId(query.q.replace(/^#/, '')),
    isOpen: query.state && query.state === 'open',
    maxHits: MAX_HITS,
    now: now(),
    ...slice(page, PAGE),
  });
  const [found, { people }] = await Promise.all([
    searching,
    withPeople
      ? db.call(personList, { ...searchableBy(user), skip: 0, take: 5, ...searchWords(query.q) })
      : { people: [] },
  ]);

  const highlighter = new Highlighter(query.q);
  const tickets = found.tickets.map((ticket) => ({
    excerpt: highlighter.excerpt(found.messages.filter(({ ticketId }) => ticketId === ticket.id)),
    ...ticket,
  }));
  const { total } = found.count;
  const posts = found.posts.map((post) => ({
    excerpt: highlighter.excerpt([post]),
    heading: highlighter.marked(post.title),
    ...post,
  }));
  const inTitle = ({ heading }: { heading: string }) => Number(heading.includes('<mark>'));
  const filtered = [query.state, query.queueId, query.categoryId, query.assigneeId].some(Boolean);
  if (withPeople && !filtered && total + people.length + posts.length === 0) {
    const missed = {
      words: clipped(caseless(query.q), 100),
      now: now(),
      forgetBefore: after(now(), -400 * DAY),
    };
    await db.call(missedSearchAdd, missed).catch(() => undefined);
  }
  return {
    posts: posts.sort((a, b) => inTitle(b) - inTitle(a)).slice(0, 8),
    tickets,
    people,
    highlighter,
    capped: total >= MAX_HITS,
    pager: pager(page, total, PAGE),
  };
}
