/** Whether a rule's conditions hold for a ticket: those of its properties, and the words that it mentions. */
import type { Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import { ticketTextsGet } from '../../tickets/core/procedures.ts';
import type { Ticket } from '../../tickets/core/reading.ts';
import { propertiesWith } from '../../tickets/properties/properties.ts';
import { stateOrStatus } from '../../tickets/properties/status.ts';
import type { Rule } from './rules.ts';
import { mentionsAny, plainText } from './words.ts';

export const CONDITIONS = propertiesWith(
  'condition',
  'queue',
  'category',
  'priority',
  'location',
  'status',
);

export const conditionsOf = (rule: Rule) =>
  CONDITIONS.map((property) => ({ ...property, value: rule[property.condition.name] })).filter(
    ({ value }) => value,
  );

/** For each condition, the kind of history line that says its value has changed, if there is one. */
export const changesWatchedBy = (rule: Rule) => [
  ...conditionsOf(rule).map(({ name, history }) => history && name),
  ...(rule.words ? [undefined] : []),
];

export const hasConditions = (rule: Rule) => changesWatchedBy(rule).length > 0;

/** An idle rule that names no status is about open tickets. */
export function inState({ state, when }: Rule, lists: Lists, statusId: number): boolean {
  return state
    ? stateOrStatus.includes(state, statusId, lists)
    : when !== 'idle' || lists.isOpen(statusId);
}

/** Those of the rules whose conditions hold. The ticket's words are read once, and only if needed. */
export async function holding<R extends Rule>(
  { db }: Services,
  rules: R[],
  ticket: Ticket,
  lists: Lists,
): Promise<R[]> {
  const likely = rules.filter(
    (rule) =>
      inState(rule, lists, ticket.statusId) &&
      conditionsOf(rule).every(({ condition, value }) => condition.holds(value, ticket, lists)),
  );
  if (likely.every(({ words }) => !words)) return likely;

  const { events } = await db.call(ticketTextsGet, { actorId: DESK.id, ticketId: ticket.id });
  const messages = events
    .filter(({ internal, kind, actorId }) => !internal && (kind === 'filed' || actorId !== DESK.id))
    .flatMap(({ body }) => body ?? []);
  const texts = [ticket.subject, ...messages].map(plainText);
  return likely.filter(({ words }) => !words || mentionsAny(texts, words));
}

export async function holds(services: Services, rule: Rule, ticket: Ticket, lists: Lists) {
  return (await holding(services, [rule], ticket, lists)).length > 0;
}
