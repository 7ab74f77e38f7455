/** A ticket as the API gives it. */
import { z } from 'zod';
import { MAX_FILES } from '../../platform/files/files.ts';
import type { Services } from '../../platform/services.ts';
import { MAX_ID } from '../../platform/web/fields.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { STATES, type State } from '../../setup/lists/kinds.ts';
import { loadLists, type Lists } from '../../setup/lists/lists.ts';
import { readTicket } from '../../tickets/core/reading.ts';
import { id, moment } from './endpoint.ts';

export const named = z.object({ id, name: z.string() });
export const fileIds = z.array(id).max(MAX_FILES).default([]).describe('From POST /files');
export const answers = z
  .record(z.string(), z.string())
  .describe('Answers by the id of their custom field');

export const summary = z.object({
  id,
  externalId: z.string().nullable(),
  subject: z.string(),
  status: z.string(),
  state: z.enum(Object.keys(STATES) as State[]),
  priority: z.string(),
  category: z.string(),
  statusId: id,
  priorityId: id,
  categoryId: id,
  queueId: id,
  requesterId: id,
  assigneeId: id.nullable(),
  createdAt: moment,
  changedAt: moment,
});
export const comment = z.object({
  id,
  body: z.string(),
  internal: z.boolean(),
  authorId: id,
  author: z.string(),
  createdAt: moment,
});
export const whole = summary.extend({
  description: z.string(),
  requesterLogin: z.string(),
  followUpOf: id.nullable().describe('The closed ticket that this one follows up'),
  tags: z.array(z.string()),
  fields: answers,
  followers: z.array(named),
  comments: z.array(comment),
  attachments: z.array(named.extend({ size: z.int() })),
});

export const withNames = <T extends Record<'statusId' | 'priorityId' | 'categoryId', number>>(
  ticket: T,
  lists: Lists,
) => ({
  ...ticket,
  status: lists.item(ticket.statusId).name,
  state: lists.stateOf(ticket.statusId),
  priority: lists.item(ticket.priorityId).name,
  category: lists.item(ticket.categoryId).name,
});

export async function wholeTicket(services: Services, by: SignedIn, ticketId: number) {
  const ticket = await readTicket(services, by, ticketId, { skip: 0, take: MAX_ID });
  const messages = ticket.events
    .flatMap(({ body, ...event }) =>
      body === null ? [] : [{ ...event, body, authorId: event.actorId, author: event.actorName }],
    )
    .reverse();
  return {
    ...withNames(ticket, await loadLists(services, by)),
    description: messages.find(({ kind }) => kind === 'filed')?.body ?? '',
    comments: messages.filter(({ kind }) => kind !== 'filed'),
    attachments: ticket.files,
    fields: Object.fromEntries(ticket.answers),
  };
}
