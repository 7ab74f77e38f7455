import { z } from 'zod';
import { storedValue } from '../../platform/db/stored-value.ts';
import { DESK } from '../../platform/web/user.ts';
import type { Worker } from '../../setup/lists/procedures.ts';
import { listTickets } from '../../tickets/console/listing.ts';
import { STAGE } from '../../tickets/core/procedures.ts';
import type { Acting } from './actions.ts';

/** Who is next, of those who are not away; undefined when nobody is there. */
export async function assigneeFor(
  choice: string,
  queueId: number,
  { services, lists, rule }: Acting,
) {
  if (choice === 'nobody') return null;
  const present = ({ awayUntil }: Worker) => !awayUntil || awayUntil <= services.now();
  if (!['turn', 'least'].includes(choice))
    return lists
      .workersOf(queueId)
      .filter(present)
      .find(({ id }) => String(id) === choice)?.id;

  const ids = lists
    .membersOf(queueId)
    .filter(present)
    .map(({ id }) => id)
    .sort((a, b) => a - b);
  if (choice === 'least') {
    const counted = ids.map((assigneeId) => ({ assigneeId, stage: STAGE.open }));
    const { totals } = await listTickets(services, DESK, {
      filter: { stage: STAGE.open },
      sort: 'newest',
      take: 1,
      counted,
    });
    return ids[totals.indexOf(Math.min(...totals))];
  }
  const turn = storedValue(`rule-turn-${rule.id}-${queueId}`, z.number().default(0));
  const last = await turn.read(services.db);
  const next = ids.find((id) => id > last) ?? ids[0];
  if (next) await turn.write(services.db, next);
  return next;
}
