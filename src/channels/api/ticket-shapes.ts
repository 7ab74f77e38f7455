/** A ticket as the API gives it. */
import { z } from 'zod';
import { found } from '../../platform/errors.ts';
import { MAX_FILES } from '../../platform/files/files.ts';
import type { Services } from '../../platform/services.ts';
import { MAX_ID } from '../../platform/web/fields.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { loadLists, type Lists } from '../../setup/lists/lists.ts';
import type { TicketEvent } from '../../tickets/core/procedures.ts';
import { readTicket, type Ticket } from '../../tickets/core/reading.ts';
import { propertiesWith } from '../../tickets/properties/properties.ts';
import { type Listed } from '../../tickets/properties/property.ts';
import { envelopeOf, isSide, sideIdOf } from '../../tickets/side/conversations.ts';
import { id, moment } from './endpoint.ts';
import { asAttachment, attachment } from './files.ts';

export const named = z.object({ id, name: z.string() });
export const fileIds = z.array(id).max(MAX_FILES).default([]).describe('From POST /files');
export const answers = z
  .record(z.string(), z.string())
  .describe('Answers by the id of their custom field');

const PROPERTIES = propertiesWith('api').map(({ api }) => api);
const fieldsOf = (part: 'listed' | 'whole'): object =>
  Object.fromEntries(PROPERTIES.flatMap((api) => Object.entries(api[part] ?? {})));

export const PATCHES = PROPERTIES.flatMap(({ patch }) => patch ?? []);

export const summary = z.object({ id, externalId: z.string().nullable(), ...fieldsOf('listed') });
export const AS_HTML =
  'Is cleaned, and the plain text then follows from it. A picture’s `src` is `/files/ID` or `data:`';
export const html = z.string().nullable().describe('Cleaned HTML, or null for plain text');
export const comment = z.object({
  id,
  body: z.string(),
  html,
  quoted: z.string().nullable().describe('The earlier mail that it quotes'),
  quotedAnswers: z
    .string()
    .nullable()
    .describe('The lines of `quoted` that were new to the ticket'),
  originalId: id.nullable().describe('The file that is the mail as it came, for staff'),
  internal: z.boolean(),
  authorId: id,
  author: z.string(),
  createdAt: moment,
  editedAt: moment.nullable(),
  withdrawn: z.boolean(),
  side: z
    .object({
      id: id.describe('Of the conversation’s first comment'),
      subject: z.string(),
      from: z.string().nullable().describe('Null for the desk’s own'),
      addresses: z.array(z.string()).describe('Whom it went to, or where answers to it go'),
    })
    .nullable()
    .describe('Set in a side conversation'),
});
export const whole = summary.extend({
  description: z.string(),
  descriptionHtml: html,
  descriptionQuoted: comment.shape.quoted,
  descriptionOriginalId: comment.shape.originalId,
  descriptionId: id.nullable().describe('For the calls under /comments'),
  ...fieldsOf('whole'),
  followUpOf: id.nullable().describe('The closed ticket that this one follows up'),
  fields: answers,
  comments: z.array(comment),
  attachments: z.array(attachment),
});

export const withNames = <T extends Listed>(ticket: T, lists: Lists): T =>
  PROPERTIES.reduce((all, api) => Object.assign(all, api.derived?.(ticket, lists)), { ...ticket });

function sideOf(event: TicketEvent) {
  const { subject, from, addresses } = envelopeOf(event);
  return { id: sideIdOf(event), subject, from: from?.address ?? null, addresses };
}

/** Oldest first. */
const messagesOf = ({ events, originalIds }: Ticket) =>
  events
    .filter(({ body }) => body !== null)
    .map((event) => ({
      ...event,
      body: event.body ?? '',
      originalId: originalIds.get(event.id) ?? null,
      authorId: event.actorId,
      author: event.actorName,
      withdrawn: event.kind === 'withdrawn',
      side: isSide(event) ? sideOf(event) : null,
    }))
    .reverse();

const TIMELINE = { skip: 0, take: MAX_ID };

export async function oneComment(services: Services, by: SignedIn, ticketId: number, id: number) {
  const ticket = await readTicket(services, by, ticketId, TIMELINE);
  return { ...found(messagesOf(ticket).find((one) => one.id === id)), ticketId: ticket.id };
}

export async function wholeTicket(services: Services, by: SignedIn, ticketId: number) {
  const ticket = await readTicket(services, by, ticketId, TIMELINE);
  const messages = messagesOf(ticket);
  const filed = messages.find(({ kind }) => kind === 'filed');
  return {
    ...withNames(ticket, await loadLists(services, by)),
    description: filed?.body ?? '',
    descriptionHtml: filed?.html ?? null,
    descriptionQuoted: filed?.quoted ?? null,
    descriptionOriginalId: filed?.originalId ?? null,
    descriptionId: filed?.id ?? null,
    comments: messages.filter(({ kind }) => kind !== 'filed'),
    attachments: ticket.files.filter(({ isLogo }) => !isLogo).map(asAttachment),
    fields: Object.fromEntries(ticket.answers),
  };
}
