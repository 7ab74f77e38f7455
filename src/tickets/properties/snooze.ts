import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { dayOf, startOfDay } from '../../platform/util/time.ts';
import { day } from '../../platform/web/fields.ts';
import { zoneOf } from '../../platform/web/user.ts';
import type { Property } from './property.ts';

export const snooze: Property = {
  name: 'snoozed',
  form: {
    name: 'snooze',
    schema: day(t('Snooze date')),
    set(until: string, { services, by }) {
      const snoozedUntil = until ? startOfDay(until, zoneOf(by, services.config)) : null;
      if (snoozedUntil && snoozedUntil <= services.now())
        throw new InvalidInput({ snooze: t('Snooze until a day in the future') });
      return () => ({ snoozedUntil });
    },
    input({ statusId, snoozedUntil }, { services, lists, by }) {
      const value = snoozedUntil && dayOf(snoozedUntil, zoneOf(by, services.config));
      return lists.isOpen(statusId) ? { label: t('Snooze'), type: 'date', value } : undefined;
    },
  },
  history: {
    internal: true,
    differences: ({ snoozedUntil: before }, { snoozedUntil: after }) =>
      after && after.getTime() !== before?.getTime() ? [{ newValue: after.toISOString() }] : [],
    line: ({ actor, to }, _event, dates) =>
      t('{actor} snoozed it until <b>{day}</b>', { actor, day: dates.day(new Date(to ?? 0)) }),
  },
};

/** A kind of its own, because a requester's reply may end a snooze, and idle rules start again then. */
export const waking: Property = {
  name: 'woken',
  history: {
    internal: true,
    differences: (before, after) => (before.snoozedUntil && !after.snoozedUntil ? [{}] : []),
    line: ({ actor }) => t('{actor} ended the snooze', { actor }),
  },
};
