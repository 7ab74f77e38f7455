/** Whether a rule's conditions hold for a ticket. */
import type { Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import { ticketTextsGet, type ChangeKind } from '../../tickets/core/procedures.ts';
import type { Ticket } from '../../tickets/core/reading.ts';
import { isState } from './choices.ts';
import type { Rule } from './rules.ts';
import { mentionsAny, plainText } from './words.ts';

/** Each condition, and the line of history that says its value has changed, if there is one. */
const CONDITIONS = {
  queueId: 'queue',
  categoryId: 'category',
  priorityId: 'priority',
  state: 'status',
  assigned: 'assignee',
  tag: 'tag',
  locationId: undefined,
  words: undefined,
} as const satisfies Partial<Record<keyof Rule, ChangeKind | undefined>>;

const conditionsOf = (rule: Rule) =>
  (Object.keys(CONDITIONS) as (keyof typeof CONDITIONS)[]).filter((name) => rule[name]);

export const hasConditions = (rule: Rule) => conditionsOf(rule).length > 0;

export const changesWatchedBy = (rule: Rule) => conditionsOf(rule).map((name) => CONDITIONS[name]);

/** An idle rule that names no status is about open tickets. */
export function inState({ state, when }: Rule, lists: Lists, statusId: number): boolean {
  if (!state) return when !== 'idle' || lists.isOpen(statusId);
  return isState(state) ? lists.stateOf(statusId) === state : String(statusId) === state;
}

function fieldsHold(rule: Rule, ticket: Ticket, lists: Lists): boolean {
  const fields = ['queueId', 'categoryId', 'priorityId', 'locationId'] as const;
  return (
    fields.every((field) => (rule[field] ?? ticket[field]) === ticket[field]) &&
    inState(rule, lists, ticket.statusId) &&
    (!rule.assigned || (rule.assigned === 'yes') === (ticket.assigneeId !== null)) &&
    (!rule.tag || ticket.tags.includes(rule.tag))
  );
}

/** Those of the rules whose conditions hold. The ticket's words are read once, and only if needed. */
export async function holding<R extends Rule>(
  { db }: Services,
  rules: R[],
  ticket: Ticket,
  lists: Lists,
): Promise<R[]> {
  const likely = rules.filter((rule) => fieldsHold(rule, ticket, lists));
  if (likely.every(({ words }) => !words)) return likely;

  const { events } = await db.call(ticketTextsGet, { actorId: DESK.id, ticketId: ticket.id });
  const messages = events.flatMap(({ internal, body }) => (internal || !body ? [] : body));
  const texts = [ticket.subject, ...messages].map(plainText);
  return likely.filter(({ words }) => !words || mentionsAny(texts, words));
}

export async function holds(services: Services, rule: Rule, ticket: Ticket, lists: Lists) {
  return (await holding(services, [rule], ticket, lists)).length > 0;
}
