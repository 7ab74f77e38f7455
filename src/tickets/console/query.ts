/** A view of the console is its address. This reads one, and turns it into a filter. */
import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { choice, oneOf, toId, unlessEmpty } from '../../platform/web/fields.ts';
import { allParsed, parse } from '../../platform/web/forms.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { keyOf } from '../../setup/fields/fields.ts';
import { STAGE } from '../core/procedures.ts';
import { propertiesWith } from '../properties/properties.ts';
import { SORTS, type Filter, type Sort } from './procedures.ts';

export const VIEWS = {
  open: t('All open'),
  mine: t('Mine'),
  unassigned: t('Unassigned'),
  following: t('Following'),
  snoozed: t('Snoozed'),
  done: t('Done'),
  all: t('Everything'),
};

type View = keyof typeof VIEWS;

export const FILTERS = propertiesWith('filters').flatMap(({ filters }) => filters);

const NO_QUEUE = t('There is no such queue');

const listSchema = z.object({
  view: oneOf(Object.keys(VIEWS) as View[], t('There is no such view')).default('open'),
  sort: unlessEmpty(oneOf(Object.keys(SORTS) as Sort[], t('There is no such order'))),
  /** `all` overrides the queue that the technician has chosen. */
  queueId: z.union([z.literal('all'), choice(NO_QUEUE)], packed(NO_QUEUE)).optional(),
});

const filterSchema = z.object(
  Object.fromEntries(FILTERS.map(({ name, schema }) => [name, schema])),
);

export interface ConsoleQuery extends z.output<typeof listSchema> {
  sort: Sort;
  /** The values of those of `FILTERS` that are set. */
  filters: Record<string, string | number | undefined>;
  answers: [fieldId: number, value: string][];
}

export function parseQuery(params: Record<string, unknown>): ConsoleQuery {
  const [list, values] = allParsed(
    () => parse(listSchema, params),
    () => (FILTERS.some(({ name }) => name in params) ? parse(filterSchema, params) : {}),
  );
  const answers = Object.entries(params).flatMap(([name, value]): [number, string][] => {
    const id = toId(/^f(\d+)$/.exec(name)?.[1]);
    return id && typeof value === 'string' && value.trim() ? [[id, value.slice(0, 200)]] : [];
  });
  if (answers.length > 2)
    throw new InvalidInput({ '': t('At most two custom fields can be filtered by at once') });
  const { view, sort = 'updated' } = list;
  return {
    ...list,
    sort: view === 'all' && sort !== 'oldest' ? 'newest' : sort,
    filters: Object.fromEntries(
      Object.entries(values).filter(([, value]) => value),
    ) as ConsoleQuery['filters'],
    answers,
  };
}

/** Whether it asks for anything beyond a view, a queue and an order. */
export const isFiltered = ({ filters, answers }: ConsoleQuery) =>
  answers.length + Object.keys(filters).length > 0;

export function filterOf(query: ConsoleQuery, user: SignedIn, services: Services): Filter {
  const { view, answers, queueId = user.chosenQueueId } = query;
  const [first, second] = answers;
  const filter: Filter = {
    stage: view === 'all' ? null : view === 'done' || view === 'snoozed' ? STAGE[view] : STAGE.open,
    queueId: queueId === 'all' ? null : queueId,
    followerId: view === 'following' ? user.id : null,
    fieldId: first?.[0],
    fieldKey: first && keyOf(first[1]),
    otherFieldId: second?.[0],
    otherFieldKey: second && keyOf(second[1]),
  };
  for (const one of FILTERS) {
    const value = query.filters[one.name];
    if (value) Object.assign(filter, one.where(value, services));
  }
  if (view === 'mine' || view === 'unassigned') filter.assigneeId = view === 'mine' ? user.id : 0;
  return filter;
}
