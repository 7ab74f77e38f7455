/** The employee directory. */
import type { Router } from 'express';
import { NotFound } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import { toId } from '../../platform/web/fields.ts';
import { parse, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager } from '../../platform/web/paging.ts';
import { panelsFor } from '../../platform/web/panels.ts';
import { actor, EVERYONE, isStaff } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { addressesOf } from './addresses.ts';
import { colleagueQuery, listColleagues, suggestPeople } from './listing.ts';
import { isVisibleTo, personById } from './people.ts';
import { departmentList } from './procedures.ts';

export function peopleRoutes(router: Router, services: Services): void {
  const list: Handler = async (req, res) => {
    const [query, page] = [parse(colleagueQuery, req.query), pageAsked(req)];
    if (query.id) return res.go(`/people/${encodeURIComponent(query.id.replace(/^#/, '') || '#')}`);
    const { people, count } = await listColleagues(services, actor(req), query, page);
    const { departments } = await services.db.call(departmentList, {});
    res.page('people/profiles/index', {
      people,
      query,
      departments,
      lists: await loadLists(services),
      pager: pager(page, count.total),
    });
  };

  const matches: Handler = async (req, res) => {
    res.json(await suggestPeople(services, actor(req), parse(colleagueQuery, req.query).q));
  };

  const show: Handler = async (req, res) => {
    const typed = String(req.params.id);
    const id = toId(typed);
    if (!id)
      throw new NotFound(
        t('“{typed}” is not an id. A person’s id is a whole number, such as 12.', {
          typed: shortened(typed, 40),
        }),
      );
    const person = await personById(services, id);
    if (person?.mergedIntoId) return res.go(`/people/${person.mergedIntoId}`);
    if (!person || !isVisibleTo(actor(req), person))
      throw new NotFound(t('Nobody has the id {id}.', { id }));
    const informed = isStaff(actor(req)) || actor(req).id === id;
    res.page('people/profiles/show', {
      person,
      further: informed
        ? (await addressesOf(services, id)).filter((one) => one !== person.email)
        : [],
      lists: await loadLists(services),
      panels: await panelsFor(services, 'person', actor(req), person),
    });
  };

  const everyone = allow(EVERYONE);
  router
    .get('/people', everyone, list)
    .get('/people/matches', everyone, matches)
    .get('/people/:id', everyone, show);
}
