import type { Services } from '../services.ts';
import { STAGE } from '../tickets/procedures.ts';
import type { Actor } from '../web/user.ts';
import { ticketList, type Filter, type Sort } from './procedures.ts';

const TALLIED = ['stage', 'queueId', 'assigneeId'] as const;

const isPlain = (filter: Filter) =>
  Object.entries(filter).every(
    ([name, value]) => (value ?? null) === null || (TALLIED as readonly string[]).includes(name),
  );

interface Wanted {
  filter: Filter;
  sort: Sort;
  skip?: number;
  take: number;
  /** With the order `oldest`, starts after this ticket. */
  afterId?: number;
  counted?: Filter[];
}

/** A page of tickets, and the size of each filter in `counted`, in one round trip. */
export async function listTickets(
  { db }: Services,
  by: Actor,
  { filter, counted = [], skip = 0, afterId = 0, ...rest }: Wanted,
) {
  const positioned = counted
    .map((one, position) => (isPlain(one) ? [] : [{ ...one, position }]))
    .flat();
  const { tickets, counts, tally } = await db.call(ticketList, {
    ...filter,
    ...rest,
    actorId: by.id,
    skip,
    afterId,
    counted: positioned,
  });

  const tallied = (one: Filter) =>
    tally
      .filter(
        (row) =>
          row.stage !== STAGE.merged &&
          TALLIED.every((name) => (one[name] ?? row[name]) === row[name]),
      )
      .reduce((sum, { total }) => sum + total, 0);
  const totals = counted.map(
    (one, at) => counts.find(({ position }) => position === at)?.total ?? tallied(one),
  );
  return { tickets, totals };
}
