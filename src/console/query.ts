/** A view of the console is its address. This reads one, and turns it into a filter. */
import { z } from 'zod';
import type { Config } from '../config.ts';
import { InvalidInput } from '../errors.ts';
import { keyOf } from '../fields/fields.ts';
import { caseless } from '../text.ts';
import { STAGE } from '../tickets/procedures.ts';
import { startOfDay } from '../time.ts';
import { choice, day, line, toId, unlessEmpty } from '../web/fields.ts';
import { parse } from '../web/forms.ts';
import type { SignedIn } from '../web/user.ts';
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

const schema = z.object({
  view: z.enum(Object.keys(VIEWS) as View[], 'There is no such view').default('open'),
  sort: unlessEmpty(z.enum(Object.keys(SORTS) as Sort[], 'There is no such order')),
  /** `all` overrides the queue that the technician has chosen. */
  queueId: z
    .union([z.literal('all'), choice('There is no such queue')], 'There is no such queue')
    .optional(),
  assigneeId: choice('There is no such technician'),
  categoryId: choice('There is no such category'),
  priorityId: choice('There is no such priority'),
  statusId: choice('There is no such status'),
  locationId: choice('There is no such location'),
  tag: line('tag', 40).transform((tag) => caseless(tag).slice(0, 40)),
  from: day('first day'),
  to: day('last day'),
});

export type ConsoleQuery = z.output<typeof schema> & { sort: Sort; answers: [number, string][] };

export function parseQuery(params: Record<string, unknown>): ConsoleQuery {
  const query = parse(schema, params);
  const answers = Object.entries(params).flatMap(([name, value]): [number, string][] => {
    const id = toId(/^f(\d+)$/.exec(name)?.[1]);
    return id && typeof value === 'string' && value.trim() ? [[id, value.slice(0, 200)]] : [];
  });
  if (answers.length > 2)
    throw new InvalidInput({ '': 'At most two custom fields can be filtered by at once' });
  const { view, sort = 'updated' } = query;
  return { ...query, answers, sort: view === 'all' && sort !== 'oldest' ? 'newest' : sort };
}

export function filterOf(query: ConsoleQuery, user: SignedIn, { TIME_ZONE }: Config): Filter {
  const { view, answers, queueId = user.chosenQueueId } = query;
  const [first, second] = answers;
  return {
    stage: view === 'all' ? null : view === 'done' || view === 'snoozed' ? STAGE[view] : STAGE.open,
    assigneeId: view === 'mine' ? user.id : view === 'unassigned' ? 0 : query.assigneeId,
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
    filedFrom: query.from ? startOfDay(query.from, TIME_ZONE) : null,
    filedBefore: query.to ? startOfDay(query.to, TIME_ZONE, 1) : null,
  };
}
