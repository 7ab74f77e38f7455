/** When things happened to a ticket, and how that went. */
import { z } from 'zod';
import { registered } from '../../platform/capability.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { dayOf, startOfDay } from '../../platform/util/time.ts';
import { day, line, unlessEmpty } from '../../platform/web/fields.ts';
import type { ConsoleFilter, Property } from './property.ts';

function dayFilter(
  name: string,
  label: Message,
  bound: 'filedFrom' | 'filedBefore' | 'resolvedFrom' | 'resolvedBefore',
): ConsoleFilter<string> {
  const isLast = bound.endsWith('Before');
  return {
    name,
    schema: day(isLast ? t('Last day') : t('First day')),
    input: () => ({ label, type: 'date' }),
    where: (value, { config }) => ({
      [bound]: startOfDay(value, config.TIME_ZONE, isLast ? 1 : 0),
    }),
  };
}

const FLAGS = {
  overdue: t('Overdue'),
  'due-today': t('Due by tonight'),
  'late-reply': t('First reply was late'),
  late: t('Resolution was late'),
  reopened: t('Reopened'),
};

const flagsOf = (services: Services) =>
  [FLAGS, ...registered(services, 'consoleFlags')].flatMap((flags) =>
    Object.entries(flags).map(([id, name]) => ({ id, name })),
  );

const flag: ConsoleFilter<string | undefined> = {
  name: 'flag',
  schema: unlessEmpty(line(t('Only'), 30)),
  input: (_lists, { services }) => ({
    label: t('Only'),
    none: t('All'),
    options: flagsOf(services),
  }),
  where(value, services) {
    const {
      config: { TIME_ZONE },
      now,
    } = services;
    if (!flagsOf(services).some(({ id }) => id === value))
      throw new InvalidInput({ flag: t('There is no such filter') });
    if (value === 'overdue') return { dueBefore: now() };
    if (value === 'due-today')
      return { dueBefore: startOfDay(dayOf(now(), TIME_ZONE), TIME_ZONE, 1) };
    return { flag: value };
  },
};

export const times: Property = {
  name: 'times',
  filters: [
    dayFilter('from', t('Filed from'), 'filedFrom'),
    dayFilter('to', t('Filed until'), 'filedBefore'),
    dayFilter('resolvedFrom', t('Resolved from'), 'resolvedFrom'),
    dayFilter('resolvedTo', t('Resolved until'), 'resolvedBefore'),
    flag,
  ],
  api: { listed: { createdAt: z.date(), changedAt: z.date() } },
  csv: {
    Created: ({ createdAt }) => createdAt,
    Updated: ({ updatedAt }) => updatedAt,
    Resolved: ({ resolvedAt }) => resolvedAt,
  },
};
