import type { Router } from 'express';
import { DateTime } from 'luxon';
import { personById, pickPerson } from '../../people/profiles/people.ts';
import { phrase, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { parse } from '../../platform/web/forms.ts';
import { listPages } from '../../platform/web/list-pages.ts';
import { actor } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { chosenCategory } from '../../tickets/core/filing.ts';
import { scheduleForm } from './form.ts';
import { recurringKinds } from './kinds.ts';
import { EVERY, schedules, timesOf } from './schedules.ts';

export function recurringRoutes(router: Router, services: Services): void {
  const { config, languages, now } = services;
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
    describe: (items, req) =>
      items.map((one) => {
        const [zone, { locale }] = [config.TIME_ZONE, languages.of(req)];
        const next = DateTime.fromMillis(timesOf(one, zone, now()).next ?? 0, { zone, locale });
        return t('{every}. Next on {weekday} {day}, {time}', {
          every: EVERY[one.every],
          weekday: next.weekdayLong,
          day: next.toLocaleString(DateTime.DATE_FULL),
          time: next.toFormat('HH:mm'),
        });
      }),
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
