import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { STAGE } from '../core/procedures.ts';
import { filterShape, ticketList, type Filter, type Sort } from './procedures.ts';

const TALLIED = ['stage', 'queueId', 'assigneeId'] as const;

const UNTALLIED = Object.keys(filterShape).filter(
  (name) => !(TALLIED as readonly string[]).includes(name),
) as (keyof Filter)[];

const isPlain = (filter: Filter) => UNTALLIED.every((name) => (filter[name] ?? null) === null);

/** Each of these orders is the other read backwards. */
const OPPOSITE: Partial<Record<Sort, Sort>> = {
  updated: 'quiet',
  quiet: 'updated',
  newest: 'oldest',
  oldest: 'newest',
};

/** Skipping this many tickets takes longer than asking how many there are. */
const DEEP = 2000;

interface Wanted {
  filter: Filter;
  sort: Sort;
  skip?: number;
  take: number;
  /** With the order `oldest`, starts after this ticket. */
  afterId?: number;
  counted?: Filter[];
}

async function fetchPage({ db }: Services, by: Actor, wanted: Wanted) {
  const { filter, sort, counted = [], skip = 0, take, afterId = 0 } = wanted;
  const untallied = counted.filter((one) => !isPlain(one));
  const { tickets, counts, tally } = await db.call(ticketList, {
    actorId: by.id,
    sort,
    skip,
    take,
    afterId,
    filters: [filter, ...untallied].map((one, position) => ({ position, ...one })),
  });

  function tallied({ stage, queueId, assigneeId }: Filter) {
    let sum = 0;
    for (const row of tally) {
      const matches =
        (stage ?? row.stage) === row.stage &&
        (queueId ?? row.queueId) === row.queueId &&
        (assigneeId ?? row.assigneeId) === row.assigneeId;
      if (matches && row.stage !== STAGE.merged) sum += row.total;
    }
    return sum;
  }
  const totals = counted.map(
    (one) => counts.find(({ position }) => untallied[position - 1] === one)?.total ?? tallied(one),
  );
  return { tickets, totals };
}

/**
 * A page of tickets, and the size of each filter in `counted`, in one round trip. A deep page takes
 * two, and is found from whichever end of the list is nearer.
 */
export async function listTickets(services: Services, by: Actor, wanted: Wanted) {
  const { filter, counted = [], skip = 0, take } = wanted;
  const opposite = OPPOSITE[wanted.sort];
  if (skip < DEEP || !opposite || wanted.afterId) return fetchPage(services, by, wanted);

  const sizing = { ...wanted, skip: 0, take: 0, counted: [...new Set([...counted, filter])] };
  const sizes = (await fetchPage(services, by, sizing)).totals;
  const sizeOf = (one: Filter) => sizes[sizing.counted.indexOf(one)] ?? 0;
  const [total, totals] = [sizeOf(filter), counted.map(sizeOf)];
  const left = Math.max(0, total - skip);
  if (left > skip) {
    const { tickets } = await fetchPage(services, by, { ...wanted, counted: [] });
    return { tickets, totals };
  }
  const fromEnd = { sort: opposite, skip: Math.max(0, left - take), take: Math.min(take, left) };
  const { tickets } = await fetchPage(services, by, { filter, ...fromEnd });
  return { tickets: tickets.reverse(), totals };
}
