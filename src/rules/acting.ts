/** What a rule does to a ticket. */
import { z } from 'zod';
import { listTickets } from '../console/listing.ts';
import type { Numbered } from '../db/stored-list.ts';
import { storedValue } from '../db/stored-value.ts';
import type { Lists } from '../lists/lists.ts';
import type { Worker } from '../lists/procedures.ts';
import type { Services } from '../services.ts';
import { changeTicket } from '../tickets/changes.ts';
import { remark } from '../tickets/history.ts';
import { MAX_TAGS, type Change } from '../tickets/outcome.ts';
import { filledIn } from '../tickets/placeholders.ts';
import { STAGE } from '../tickets/procedures.ts';
import type { Ticket } from '../tickets/reading.ts';
import { DESK } from '../web/user.ts';
import { webhookNotice, webhooks } from '../webhooks/webhooks.ts';
import { holds } from './conditions.ts';
import { isState, type Rule } from './rules.ts';

/** Who is next, of those who are not away; undefined when nobody is there. */
async function assigneeFor(
  services: Services,
  rule: Numbered<Rule>,
  queueId: number,
  lists: Lists,
) {
  if (rule.assign === 'nobody') return null;
  const present = ({ awayUntil }: Worker) => !awayUntil || awayUntil <= services.now();
  if (!['turn', 'least'].includes(rule.assign))
    return lists
      .workersOf(queueId)
      .filter(present)
      .find(({ id }) => String(id) === rule.assign)?.id;

  const ids = lists
    .membersOf(queueId)
    .filter(present)
    .map(({ id }) => id)
    .sort((a, b) => a - b);
  if (rule.assign === 'least') {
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

/** What a manager has retired since the rule was made is left out, and the rest is done. */
async function changeOf(
  services: Services,
  rule: Numbered<Rule>,
  ticket: Ticket,
  lists: Lists,
): Promise<Change> {
  const offered = (list: 'status' | 'priority' | 'category', id: number | null) =>
    lists.isOffered(list, id) ? id : undefined;
  const categoryId = offered('category', rule.setCategoryId);
  const queueId = lists.queueOf(categoryId ?? ticket.categoryId).id;
  const assigneeId = rule.assign ? await assigneeFor(services, rule, queueId, lists) : undefined;
  const { [rule.notify]: told = lists.workers.filter(({ id }) => String(id) === rule.notify) } = {
    assignee: lists.workers.filter(({ id }) => id === (assigneeId ?? ticket.assigneeId)),
    queue: lists.membersOf(queueId),
    managers: lists.workers.filter(({ role }) => role === 'manager'),
  } as Record<string, Worker[]>;
  const hook = (await webhooks.load(services)).find(({ id }) => id === rule.webhookId);
  const about = {
    ...ticket,
    assigneeName: lists.workers.find(({ id }) => id === assigneeId)?.name ?? ticket.assigneeName,
  };
  const text = rule.reply || rule.note;

  return {
    ...{ categoryId, assigneeId, via: `the rule “${rule.name}”` },
    priorityId: offered('priority', rule.setPriorityId),
    statusId: isState(rule.setStatus)
      ? lists.statusFor(rule.setStatus)
      : offered('status', Number(rule.setStatus)),
    tags: [...new Set([...ticket.tags, ...rule.addTags])].slice(0, MAX_TAGS),
    message: text
      ? {
          kind: rule.reply ? 'reply' : 'note',
          body: filledIn(text, about, services.config.COMPANY_NAME),
        }
      : undefined,
    history: [
      ...(told.length > 0 ? [remark(`told ${told.map(({ name }) => name).join(', ')}`)] : []),
      ...(hook ? [remark(`called ${hook.name}`)] : []),
    ],
    alerted: told,
    notices: hook && [webhookNotice(hook, rule.name)],
  };
}

export function apply(inside: Services, rule: Numbered<Rule>, ticketId: number) {
  return changeTicket(inside, DESK, ticketId, async (ticket, lists) =>
    (await holds(inside, rule, ticket, lists)) ? changeOf(inside, rule, ticket, lists) : {},
  );
}
