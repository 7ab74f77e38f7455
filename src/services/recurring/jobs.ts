import { z } from 'zod';
import { personById } from '../../people/profiles/people.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import type { Services } from '../../platform/services.ts';
import { MINUTE } from '../../platform/util/time.ts';
import { DESK } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { fileTicket } from '../../tickets/core/filing.ts';
import { recurringKinds } from './kinds.ts';
import { schedules, timesOf } from './schedules.ts';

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
        via: recurringKinds('recurring-via'),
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
