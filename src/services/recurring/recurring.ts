import type { Router } from 'express';
import { DateTime } from 'luxon';
import { z } from 'zod';
import { personById, pickPerson } from '../../people/profiles/people.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import { phrase, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { MINUTE } from '../../platform/util/time.ts';
import {
  checkbox,
  choice,
  day,
  line,
  nameField,
  paragraphs,
  required,
} from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import { listPages } from '../../platform/web/list-pages.ts';
import { actor, DESK } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { chosenCategory, fileTicket } from '../../tickets/core/filing.ts';
import { recurringKinds } from './kinds.ts';
import { EVERY, every, schedules, timesOf } from './schedules.ts';

/** After downtime it files one ticket, not one for each time that was missed. */
export function recurringJob(services: Services): Job {
  const { config, db, now } = services;
  async function run() {
    for (const one of (await schedules.load(services)).filter(({ active }) => active)) {
      const { last = 0 } = timesOf(one, config.TIME_ZONE, now());
      const filed = storedValue(`recurring-filed-${one.id}`, z.number().default(0));
      const requester =
        last > one.savedAt &&
        last > (await filed.read(db)) &&
        (await personById(services, one.requesterId));
      if (!requester) continue;
      await fileTicket(services, DESK, {
        requester,
        subject: one.name,
        description: one.description,
        via: 'a schedule',
        formId: `${one.id}:${last}`,
        categoryId: (await loadLists(services)).isOffered('category', one.categoryId)
          ? one.categoryId
          : null,
        unsent: ['filed'],
        also: (inside) => filed.write(inside.db, last),
      });
    }
  }
  return { name: 'file-recurring-tickets', every: MINUTE, run };
}

const scheduleForm = z.object({
  name: nameField,
  description: required(paragraphs('description', 10_000), 'Say what is to be done'),
  categoryId: choice('Choose a category from the list'),
  requester: line('requester', 200),
  every,
  first: required(day('first day'), 'Enter the first day'),
  time: line('time', 5).refine(
    (text) => /^([01]\d|2[0-3]):[0-5]\d$/.test(text),
    'Enter a time such as 08:00',
  ),
  active: checkbox,
});

export function recurringRoutes(router: Router, services: Services): void {
  const { config, now } = services;
  const shown = (time = 0) =>
    DateTime.fromMillis(time, { zone: config.TIME_ZONE, locale: 'en-GB' }).toFormat(
      'cccc d LLLL y, HH:mm',
    );
  listPages(router, services, {
    list: schedules,
    path: '/admin/recurring',
    words: {
      one: recurringKinds('recurring-ticket'),
      add: t('Add a recurring ticket'),
      empty: t('Add the first recurring ticket.'),
      question: t('Delete this recurring ticket?'),
      taken: phrase('There is already a recurring ticket called “{name}”'),
    },
    describe: (items) =>
      items.map(
        (one) =>
          `${EVERY[one.every]}. Next on ${shown(timesOf(one, config.TIME_ZONE, now()).next)}`,
      ),
    fields: async (item, req) => ({
      view: 'services/recurring/fields',
      data: {
        item,
        every: EVERY,
        lists: await loadLists(services),
        requester: (item && (await personById(services, item.requesterId))) ?? actor(req),
      },
    }),
    async read(req) {
      const { requester, categoryId, ...input } = parse(scheduleForm, req.body);
      const person = await pickPerson(services, 'requester', requester || actor(req).login);
      return {
        ...input,
        requesterId: person.id,
        categoryId: chosenCategory(await loadLists(services), categoryId),
        savedAt: now().getTime(),
      };
    },
  });
}
