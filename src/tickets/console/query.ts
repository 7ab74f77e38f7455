/** A view of the console is its address. This reads one, and turns it into a filter. */
import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { dayOf, startOfDay } from '../../platform/util/time.ts';
import { choice, day, line, toId, unlessEmpty } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { keyOf } from '../../setup/fields/fields.ts';
import { STAGE } from '../core/procedures.ts';
import { SORTS, type Filter, type Sort } from './procedures.ts';

export const VIEWS = {
  open: 'All open',
  mine: 'Mine',
  unassigned: 'Unassigned',
  following: 'Following',
  snoozed: 'Snoozed',
  done: 'Done',
  all: 'Everything',
} as const;

type View = keyof typeof VIEWS;

export const FLAGS = {
  overdue: 'Overdue',
  'due-today': 'Due by tonight',
  'late-reply': 'First reply was late',
  late: 'Resolution was late',
  reopened: 'Reopened',
  rated: 'Rated',
  unhappy: 'Rated poorly',
} as const;

const schema = z.object({
  view: z.enum(Object.keys(VIEWS) as View[], 'There is no such view').default('open'),
  sort: unlessEmpty(z.enum(Object.keys(SORTS) as Sort[], 'There is no such order')),
  /** `all` overrides the queue that the technician has chosen. */
  queueId: z
    .union([z.literal('all'), choice('There is no such queue')], 'There is no such queue')
    .optional(),
  assigneeId: z
    .union(
      [z.literal('none'), choice('There is no such technician')],
      'There is no such technician',
    )
    .optional(),
  categoryId: choice('There is no such category'),
  priorityId: choice('There is no such priority'),
  statusId: choice('There is no such status'),
  locationId: choice('There is no such location'),
  tag: line('tag', 40).transform((tag) => caseless(tag).slice(0, 40)),
  from: day('first day'),
  to: day('last day'),
  resolvedFrom: day('first day'),
  resolvedTo: day('last day'),
  flag: unlessEmpty(
    z.enum(Object.keys(FLAGS) as (keyof typeof FLAGS)[], 'There is no such filter'),
  ),
});

export type ConsoleQuery = z.output<typeof schema> & { sort: Sort; answers: [number, string][] };

const UNFILTERED = parse(schema, {});

export function parseQuery(params: Record<string, unknown>): ConsoleQuery {
  const query = Object.keys(params).length > 0 ? parse(schema, params) : UNFILTERED;
  const answers = Object.entries(params).flatMap(([name, value]): [number, string][] => {
    const id = toId(/^f(\d+)$/.exec(name)?.[1]);
    return id && typeof value === 'string' && value.trim() ? [[id, value.slice(0, 200)]] : [];
  });
  if (answers.length > 2)
    throw new InvalidInput({ '': 'At most two custom fields can be filtered by at once' });
  const { view, sort = 'updated' } = query;
  return { answers, ...query, sort: view === 'all' && sort !== 'oldest' ? 'newest' : sort };
}

/** Whether it asks for anything beyond a view, a queue and an order. */
export function isFiltered(query: ConsoleQuery): boolean {
  return (
    query.answers.length > 0 ||
    Object.entries(query).some(
      ([name, value]) => value && !['view', 'queueId', 'sort', 'answers'].includes(name),
    )
  );
}

export function filterOf(query: ConsoleQuery, user: SignedIn, { config, now }: Services): Filter {
  const start = (day: string, later = 0) => (day ? startOfDay(day, config.TIME_ZONE, later) : null);
  const dueBefore =
    query.flag === 'overdue'
      ? now()
      : query.flag === 'due-today'
        ? start(dayOf(now(), config.TIME_ZONE), 1)
        : null;
  const { view, answers, queueId = user.chosenQueueId } = query;
  const [first, second] = answers;
  return {
    stage: view === 'all' ? null : view === 'done' || view === 'snoozed' ? STAGE[view] : STAGE.open,
    assigneeId:
      view === 'mine'
        ? user.id
        : view === 'unassigned' || query.assigneeId === 'none'
          ? 0
          : query.assigneeId,
    queueId: queueId === 'all' ? null : queueId,
    categoryId: query.categoryId,
    priorityId: query.priorityId,
    statusId: query.statusId,
    locationId: query.locationId,
    followerId: view === 'following' ? user.id : null,
    tag: query.tag || null,
    fieldId: first?.[0],
    fieldKey: first && keyOf(first[1]),
    otherFieldId: second?.[0],
    otherFieldKey: second && keyOf(second[1]),
    filedFrom: start(query.from),
    filedBefore: start(query.to, 1),
    resolvedFrom: start(query.resolvedFrom),
    resolvedBefore: start(query.resolvedTo, 1),
    dueBefore,
    flag: dueBefore ? null : query.flag,
  };
}
