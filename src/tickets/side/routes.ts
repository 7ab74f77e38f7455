import type { Request, Router } from 'express';
import { z } from 'zod';
import { sendingId } from '../../platform/editor/sending.ts';
import { NotFound } from '../../platform/errors.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import { t } from '../../platform/messages/message.ts';
import { htmlField } from '../../platform/rich-text/input.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { choices, idParam, MAX_ID } from '../../platform/web/fields.ts';
import { parse, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { panelsFor } from '../../platform/web/panels.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { historyReader } from '../core/history-lines.ts';
import { amended, messageField, messageOf, submissionField } from '../core/text.ts';
import { workedTicket } from '../core/ticket-request.ts';
import { envelopeOf, messagesOf } from './conversations.ts';
import { enclosable } from './enclosures.ts';
import { answeredIn } from './recipients.ts';
import { addressing, writeAside } from './writing.ts';

const sideForm = z.object({
  ...addressing.shape,
  body: messageField(t('Message')),
  bodyHtml: htmlField(t('Message')),
  enclosed: choices(t('Choose files from the list')),
  formId: submissionField,
});

const sideIdIn = (req: Request) => (req.params.eventId ? idParam(req, 'eventId') : undefined);

export function sideRoutes(router: Router, services: Services): void {
  const history = historyReader(services);

  const show: Handler = async (req, res) => {
    const sideId = sideIdIn(req);
    const ticket = await workedTicket(services, req, { skip: 0, take: MAX_ID });
    const events = messagesOf(ticket.events, sideId ?? 0).reverse();
    if (sideId && events.length === 0) throw new NotFound();
    const envelopes = events.map(envelopeOf);
    const workers = (await loadLists(services, actor(req))).workersOf(ticket.queueId);
    const ours = [ticket.contactEmail, ...workers.map(({ email }) => email)];
    const usual = { subject: envelopes[0]?.subject, to: answeredIn(envelopes, ours) };
    const files = enclosable(ticket);
    const panels = await panelsFor(services, 'sideComposer', actor(req), undefined);
    res.page('tickets/side/write', { ticket, sideId, events, usual, files, history, panels });
  };

  const send: Handler = async (req, res) => {
    const [by, typed, ticket] = [actor(req), typedIn(req), await workedTicket(services, req)];
    const { body: text, bodyHtml: html, enclosed: enclosedIds, ...form } = parse(sideForm, typed);
    const written = await messageOf(services, by, 'body', { text, html, fileIds: draftIds(typed) });
    const content = written.body ? await amended(services, by, typed, written) : written;
    const formId = sendingId(typed, 'bodyHtml', 'to', 'subject', 'enclosed');
    const mail = { ...form, ...content, formId, enclosedIds, sideId: sideIdIn(req) };
    const id = await writeAside(services, by, ticket, mail);
    res.go(`/tickets/${ticket.id}${id ? `#event-${id}` : ''}`, t('Your mail is on its way.'));
  };

  for (const path of ['/tickets/:id/side', '/tickets/:id/side/:eventId'])
    router.get(path, allow(STAFF), show).post(path, allow(STAFF), submit(show, send));
}
