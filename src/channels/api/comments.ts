import { z } from 'zod';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t, verbatim } from '../../platform/messages/message.ts';
import { htmlField } from '../../platform/rich-text/input.ts';
import type { Services } from '../../platform/services.ts';
import { STAFF, type SignedIn } from '../../platform/web/user.ts';
import { together, write } from '../../tickets/core/actions.ts';
import { changeTicket, NotYourWork, type Decision } from '../../tickets/core/changes.ts';
import { answerOrFollowUp } from '../../tickets/core/follow-up.ts';
import { readTicket } from '../../tickets/core/reading.ts';
import { messageField, messageOf } from '../../tickets/core/text.ts';
import { editMessage, readMessage, withdrawMessage } from '../../tickets/editing/editing.ts';
import { messageFind } from '../../tickets/editing/procedures.ts';
import { addressing, writeAside } from '../../tickets/side/writing.ts';
import { endpoint, id, moment } from './endpoint.ts';
import { AS_HTML, comment, fileIds, html, oneComment } from './ticket-shapes.ts';

const written = {
  body: messageField(verbatim('Body')),
  html: htmlField(verbatim('Html')).describe(AS_HTML),
  fileIds,
};

async function messageAt(call: { services: Services; by: SignedIn; id: number }) {
  const { services, by, id: eventId } = call;
  const { message } = await services.db.call(messageFind, { actorId: by.id, eventId });
  return readMessage(services, by, found(message).ticketId, eventId);
}

export const COMMENTS = [
  endpoint({
    route: 'POST /tickets/:id/comments',
    summary: 'Add a reply, or an internal note',
    body: z.object({
      ...written,
      internal: z.boolean().default(false),
    }),
    status: 201,
    response: comment.extend({
      ticketId: id.describe(
        'Where it went: a reply to a ticket closed long ago goes to a follow-up',
      ),
    }),
    async handle({ services, by, id, body }) {
      let eventId = 0;
      const noting: Decision = () => ({
        also: (_inside, made) => Promise.resolve((eventId = made ?? 0)),
      });
      const content = await messageOf(services, by, 'body', { ...body, text: body.body });
      if (!content.body && !content.html) throw new InvalidInput({ body: t('Write a message') });
      const message = { ...content, kind: body.internal ? 'note' : 'reply' } as const;
      const { ticketId, filed } = await answerOrFollowUp(services, by, id, message, (targetId) =>
        changeTicket(services, by, targetId, together(write(by, message), noting)),
      );
      return {
        ...body,
        ...content,
        quoted: null,
        quotedAnswers: null,
        originalId: null,
        editedAt: null,
        withdrawn: false,
        side: null,
        id: filed?.eventId ?? eventId,
        ticketId,
        authorId: by.id,
        author: by.name,
        createdAt: services.now(),
      };
    },
  }),
  endpoint({
    route: 'PATCH /comments/:id',
    summary:
      'Replace the text of a comment or description of your own, and add files. Nobody is mailed',
    roles: STAFF,
    body: z.object(written),
    response: comment.extend({ ticketId: id }),
    async handle(call) {
      const { services, by, body } = call;
      const message = await messageAt(call);
      await editMessage(services, by, message, { ...body, text: body.body });
      return oneComment(services, by, message.ticket.id, call.id);
    },
  }),
  endpoint({
    route: 'DELETE /comments/:id',
    summary: 'Withdraw a comment of your own. It stays, as an internal one',
    roles: STAFF,
    status: 204,
    response: z.void(),
    handle: async (call) => withdrawMessage(call.services, call.by, await messageAt(call)),
  }),
  endpoint({
    route: 'GET /comments/:id/versions',
    summary: 'What an edited comment was, oldest first',
    roles: STAFF,
    response: z.object({
      items: z.array(z.object({ body: z.string(), html, replacedAt: moment })),
    }),
    handle: async (call) => ({
      items: (await messageAt(call)).earlier.map((version) => ({
        body: version.body ?? '',
        html: version.html,
        replacedAt: version.editedAt ?? version.createdAt,
      })),
    }),
  }),
  endpoint({
    route: 'POST /tickets/:id/side-mails',
    summary: 'Write to a supplier. The mail and its answers are internal comments',
    roles: STAFF,
    body: z.object({
      ...written,
      to: addressing.shape.to.describe('Addresses, separated by commas'),
      subject: addressing.shape.subject,
      sideId: id.optional().describe('The `side.id` to go on with, under its subject'),
      enclosedIds: fileIds.describe('Attachments of the ticket, of which copies go with it'),
    }),
    status: 201,
    response: comment.extend({ ticketId: id }),
    async handle({ services, by, id, body }) {
      const ticket = await readTicket(services, by, id);
      if (!ticket.canWork) throw new NotYourWork();
      const content = await messageOf(services, by, 'body', { ...body, text: body.body });
      const eventId = await writeAside(services, by, ticket, { ...body, ...content });
      return oneComment(services, by, ticket.id, eventId ?? 0);
    },
  }),
];
