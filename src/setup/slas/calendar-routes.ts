import type { Router } from 'express';
import { phrase, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { timeZones } from '../../platform/util/time.ts';
import { duration } from '../../platform/web/dates.ts';
import { typedIn } from '../../platform/web/forms.ts';
import { listPages } from '../../platform/web/list-pages.ts';
import { actor } from '../../platform/web/user.ts';
import { readCalendar, weekFields } from './calendar-form.ts';
import { slaKinds } from './kinds.ts';
import { calendars, reconsiderDeadlines } from './policies.ts';

export function calendarRoutes(router: Router, services: Services): void {
  listPages(router, services, {
    list: calendars,
    path: '/admin/calendars',
    words: {
      one: slaKinds('calendar'),
      add: t('Add a calendar'),
      empty: t('Add the first calendar.'),
      question: t('Delete this calendar?'),
      taken: phrase('There is already a calendar called “{name}”'),
    },
    changed: (tx) => reconsiderDeadlines(tx, services.now()),
    read: (req) => readCalendar(services, actor(req), typedIn(req)),
    describe: (items) =>
      items.map(({ timeZone, shifts, holidays }) =>
        t('{hours} a week in {timeZone}, and {count, plural, one {# holiday} other {# holidays}}', {
          hours: duration(shifts.flat().reduce((sum, [from, to]) => sum + to - from, 0)),
          timeZone,
          count: holidays.length,
        }),
      ),
    fields(item) {
      const zone = item?.timeZone ?? services.config.TIME_ZONE;
      const data = { item, zone, zones: timeZones(zone), week: weekFields(item?.shifts) };
      return { view: 'setup/slas/calendar', data };
    },
  });
}
