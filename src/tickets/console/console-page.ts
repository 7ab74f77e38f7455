import { parse as parseSearch } from 'node:querystring';
import type { Request } from 'express';
import type { Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import type { Handler } from '../../platform/web/forms.ts';
import { currentPage } from '../../platform/web/navigation.ts';
import { pageOf, pager, slice } from '../../platform/web/paging.ts';
import { panelsFor } from '../../platform/web/panels.ts';
import { actor, isStaff } from '../../platform/web/user.ts';
import { loadFields } from '../../setup/fields/fields.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { bulkInputs } from './bulk.ts';
import { filterBar } from './filter-bar.ts';
import { listTickets } from './listing.ts';
import { SORTS } from './procedures.ts';
import { filterOf, isFiltered, parseQuery, VIEWS } from './query.ts';

/** From the page's address, so that a refused form comes back to the same list. */
async function asked(services: Services, req: Request) {
  const search = req.method === 'POST' ? (currentPage(req).split('?')[1] ?? '') : undefined;
  const params = search === undefined ? req.query : parseSearch(search);
  const lists = await loadLists(services, actor(req));
  const queues = lists.queuesWorkedBy(actor(req));
  const chosen = queues.find(({ id }) => id === actor(req).chosenQueueId);
  const user = { ...actor(req), chosenQueueId: chosen?.id ?? null };
  const [query, page] = [parseQuery(params), pageOf(params.page)];
  const wanted = { filter: filterOf(query, user, services), sort: query.sort, ...slice(page) };
  return { user, lists, queues, query, page, wanted };
}

const fingerprint = (tickets: { id: number; updatedAt: Date }[]) =>
  digest(tickets.map(({ id, updatedAt }) => `${id}:${updatedAt.getTime()}`).join()).slice(0, 16);

export function consolePage(services: Services): Handler {
  return async (req, res) => {
    if (!isStaff(actor(req))) return res.go('/my');
    const { user, lists, queues, query, page, wanted } = await asked(services, req);
    const views = res.locals.views ?? [];
    const counted = [wanted.filter, ...views.map((view) => filterOf(view.query, user, services))];
    const { tickets, totals } = await listTickets(services, user, { counted, ...wanted });
    const [total = 0, ...counts] = totals;
    res.locals.views = views.map((view, at) => ({ count: counts[at], ...view }));

    const { queueId } = wanted.filter;
    const listed = queues.filter(({ id }) => (queueId ?? id) === id);
    const fields = await loadFields(services, user);
    res.page('tickets/console/index', {
      tickets,
      query,
      lists,
      queues,
      queueId,
      filtered: tickets.length === 0 && isFiltered(query),
      bar: {
        key: JSON.stringify([query, listed.map(({ id }) => id)]),
        fields: () => filterBar(services, query, lists, listed, fields),
      },
      bulk: () => bulkInputs(lists),
      names: { views: VIEWS, sorts: SORTS },
      fingerprint: fingerprint(tickets),
      panels: await panelsFor(services, 'home', user, undefined),
      pager: pager(page, total),
    });
  };
}

/** What the open page asks for, to learn whether its list has changed. */
export function consoleNews(services: Services): Handler {
  return async (req, res) => {
    const { user, wanted } = await asked(services, req);
    res.json({ fingerprint: fingerprint((await listTickets(services, user, wanted)).tickets) });
  };
}
