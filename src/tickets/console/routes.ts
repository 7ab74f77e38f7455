import { parse as parseSearch } from 'node:querystring';
import type { Request, Router } from 'express';
import type { Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import { allow } from '../../platform/web/access.ts';
import { toId } from '../../platform/web/fields.ts';
import { posted, submit, type Handler } from '../../platform/web/forms.ts';
import { currentPage, withQuery } from '../../platform/web/navigation.ts';
import { pageOf, pager, slice } from '../../platform/web/paging.ts';
import { panelsFor } from '../../platform/web/panels.ts';
import { actor, EVERYONE, isStaff, STAFF } from '../../platform/web/user.ts';
import { loadFields } from '../../setup/fields/fields.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { bulkChange } from './bulk.ts';
import { listTickets } from './listing.ts';
import { queueChoose, SORTS } from './procedures.ts';
import { filterOf, FLAGS, isFiltered, parseQuery, VIEWS } from './query.ts';
import { viewRoutes } from './saved-views.ts';

export function consoleRoutes(router: Router, services: Services): void {
  const { db } = services;

  /** From the page's address, so that a refused form comes back to the same list. */
  async function asked(req: Request) {
    const search = req.method === 'POST' ? (currentPage(req).split('?')[1] ?? '') : undefined;
    const params = search === undefined ? req.query : parseSearch(search);
    const lists = await loadLists(services, actor(req));
    const queues = lists.queuesWorkedBy(actor(req));
    const chosen = queues.find(({ id }) => id === actor(req).chosenQueueId);
    const user = { ...actor(req), chosenQueueId: chosen?.id ?? null };
    const [query, page] = [parseQuery(params), pageOf(params.page)];
    return {
      user,
      lists,
      queues,
      query,
      page,
      wanted: { filter: filterOf(query, user, services), sort: query.sort, ...slice(page) },
    };
  }

  const fingerprint = (tickets: { id: number; updatedAt: Date }[]) =>
    digest(tickets.map(({ id, updatedAt }) => `${id}:${updatedAt.getTime()}`).join()).slice(0, 16);

  const show: Handler = async (req, res) => {
    if (!isStaff(actor(req))) return res.go('/my');
    const { user, lists, queues, query, page, wanted } = await asked(req);
    const views = res.locals.views ?? [];
    const counted = [wanted.filter, ...views.map((view) => filterOf(view.query, user, services))];
    const {
      tickets,
      totals: [total = 0, ...counts],
    } = await listTickets(services, user, { counted, ...wanted });
    res.locals.views = views.map((view, at) => ({ count: counts[at], ...view }));

    res.page('tickets/console/index', {
      tickets,
      query,
      lists,
      queues,
      filtered: tickets.length === 0 && isFiltered(query),
      queueId: wanted.filter.queueId,
      fields: await loadFields(services, user),
      names: { views: VIEWS, sorts: SORTS, flags: FLAGS },
      fingerprint: fingerprint(tickets),
      panels: await panelsFor(services, 'home', user, undefined),
      pager: pager(page, total),
    });
  };

  const news: Handler = async (req, res) => {
    const { user, wanted } = await asked(req);
    res.json({ fingerprint: fingerprint((await listTickets(services, user, wanted)).tickets) });
  };

  const chooseQueue: Handler = async (req, res) => {
    await db.call(queueChoose, { personId: actor(req).id, queueId: toId(posted(req, 'queue')) });
    res.go(withQuery(currentPage(req), { queueId: null, categoryId: null, page: null }));
  };

  const staff = allow(STAFF);
  router
    .get('/console', allow(EVERYONE), show)
    .get('/console/news', staff, news)
    .post('/console/queue', staff, chooseQueue)
    .post('/console/changes', staff, submit(show, bulkChange(services)));
  viewRoutes(router, services, (act) => submit(show, act));
}
