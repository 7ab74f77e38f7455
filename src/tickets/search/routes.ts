import type { Router } from 'express';
import { z } from 'zod';
import { searchWords } from '../../people/profiles/details.ts';
import { searchableBy } from '../../people/profiles/people.ts';
import { personList } from '../../people/profiles/procedures.ts';
import { InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { caseless, clipped } from '../../platform/util/text.ts';
import { after, DAY } from '../../platform/util/time.ts';
import { allow } from '../../platform/web/access.ts';
import { choice, line, toId, unlessEmpty } from '../../platform/web/fields.ts';
import { parse, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { Highlighter } from './excerpts.ts';
import { missedSearchAdd, searchAll } from './procedures.ts';
import { MAX_WORDS, wordsOf } from './terms.ts';

const PAGE = 20;
const MAX_HITS = 200;

const searchQuery = z.object({
  q: line('search', 500),
  state: unlessEmpty(z.enum(['open', 'done'], 'There is no such state')),
  queueId: choice('There is no such queue'),
  categoryId: choice('There is no such category'),
  assigneeId: choice('There is no such technician'),
});

export function searchRoutes(router: Router, services: Services): void {
  const { db, now } = services;

  const search: Handler = async (req, res) => {
    const [user, query, page] = [actor(req), parse(searchQuery, req.query), pageAsked(req)];
    const words = wordsOf(query.q);
    if (words.length > MAX_WORDS)
      throw new InvalidInput({ q: `Search for ${MAX_WORDS} words or fewer` });

    const withPeople = words.length > 0 && page === 1;
    const searching = db.call(searchAll, {
      actorId: user.id,
      ...query,
      words,
      number: toId(query.q.replace(/^#/, '')),
      isOpen: query.state && query.state === 'open',
      most: MAX_HITS,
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
    res.page('tickets/search/index', {
      posts: posts.sort((a, b) => inTitle(b) - inTitle(a)).slice(0, 8),
      query,
      tickets,
      people,
      highlighter,
      capped: total >= MAX_HITS,
      lists: await loadLists(services, user),
      pager: pager(page, total, PAGE),
    });
  };

  router.get('/search', allow(EVERYONE), search);
}
