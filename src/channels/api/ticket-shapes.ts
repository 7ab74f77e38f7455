/** A ticket as the API gives it. */
import { z } from 'zod';
import { MAX_FILES } from '../../platform/files/files.ts';
import type { Services } from '../../platform/services.ts';
import { MAX_ID } from '../../platform/web/fields.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { loadLists, type Lists } from '../../setup/lists/lists.ts';
import { readTicket } from '../../tickets/core/reading.ts';
import { propertiesWith } from '../../tickets/properties/properties.ts';
import { type Listed } from '../../tickets/properties/property.ts';
import { id, moment } from './endpoint.ts';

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
const html = z.string().nullable().describe('Cleaned HTML, or null for plain text');
export const comment = z.object({
  id,
  body: z.string(),
  html,
  quoted: z.string().nullable().describe('The earlier mail that it quotes'),
  internal: z.boolean(),
  authorId: id,
  author: z.string(),
  createdAt: moment,
});
export const whole = summary.extend({
  description: z.string(),
  descriptionHtml: html,
  ...fieldsOf('whole'),
  followUpOf: id.nullable().describe('The closed ticket that this one follows up'),
  fields: answers,
  comments: z.array(comment),
  attachments: z.array(named.extend({ size: z.int() })),
});

export const withNames = <T extends Listed>(ticket: T, lists: Lists): T =>
  PROPERTIES.reduce((all, api) => Object.assign(all, api.derived?.(ticket, lists)), { ...ticket });

export async function wholeTicket(services: Services, by: SignedIn, ticketId: number) {
  const ticket = await readTicket(services, by, ticketId, { skip: 0, take: MAX_ID });
  const messages = ticket.events
    .flatMap(({ body, ...event }) =>
      body === null ? [] : [{ ...event, body, authorId: event.actorId, author: event.actorName }],
    )
    .reverse();
  const filed = messages.find(({ kind }) => kind === 'filed');
  return {
    ...withNames(ticket, await loadLists(services, by)),
    description: filed?.body ?? '',
    descriptionHtml: filed?.html ?? null,
    comments: messages.filter(({ kind }) => kind !== 'filed'),
    attachments: ticket.files,
    fields: Object.fromEntries(ticket.answers),
  };
}
