/** The employee directory. */
import type { Router } from 'express';
import { z } from 'zod';
import { NotFound } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import { choice, line, toId } from '../../platform/web/fields.ts';
import { parse, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { panelsFor } from '../../platform/web/panels.ts';
import { actor, EVERYONE, isStaff } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { addressesOf } from './addresses.ts';
import { searchWords } from './details.ts';
import { isVisibleTo, personById, searchableBy } from './people.ts';
import { departmentList, personList } from './procedures.ts';

const listQuery = z.object({
  q: line('search', 200),
  department: line('department', 100),
  locationId: choice('There is no such location'),
  id: line('id', 100),
});

export function peopleRoutes(router: Router, services: Services): void {
  const { db } = services;

  const list: Handler = async (req, res) => {
    const [query, page] = [parse(listQuery, req.query), pageAsked(req)];
    if (query.id) return res.go(`/people/${encodeURIComponent(query.id.replace(/^#/, '') || '#')}`);
    const filters = {
      department: query.department || null,
      locationId: query.locationId,
      // Staff find outside contacts by searching for them.
      ...(query.q ? searchableBy(actor(req)) : { active: true, outside: false }),
    };
    const { people, count } = await db.call(personList, {
      ...searchWords(query.q),
      ...filters,
      ...slice(page),
    });
    const { departments } = await db.call(departmentList, {});
    res.page('people/profiles/index', {
      people,
      query,
      departments,
      lists: await loadLists(services),
      pager: pager(page, count.total),
    });
  };

  const matches: Handler = async (req, res) => {
    const words = searchWords(parse(listQuery, req.query).q);
    const found =
      words.word1 &&
      (await db.call(personList, { ...words, ...searchableBy(actor(req)), skip: 0, take: 8 }));
    res.json(
      found ? found.people.map(({ login, name, department }) => ({ login, name, department })) : [],
    );
  };

  const show: Handler = async (req, res) => {
    const typed = String(req.params.id);
    const id = toId(typed);
    if (!id)
      throw new NotFound(
        `“${shortened(typed, 40)}” is not an id. A person’s id is a whole number, such as 12.`,
      );
    const person = await personById(services, id);
    if (person?.mergedIntoId) return res.go(`/people/${person.mergedIntoId}`);
    if (!person || !isVisibleTo(actor(req), person)) throw new NotFound(`Nobody has the id ${id}.`);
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
