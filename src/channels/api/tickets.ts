import { z } from 'zod';
import { aboutAsset } from '../../equipment/assets/tickets.ts';
import { personById, pickPerson } from '../../people/profiles/people.ts';
import { Forbidden, found, InvalidInput } from '../../platform/errors.ts';
import { t, verbatim } from '../../platform/messages/message.ts';
import { htmlField } from '../../platform/rich-text/input.ts';
import type { Services } from '../../platform/services.ts';
import { line, paragraphs } from '../../platform/web/fields.ts';
import { isStaff, type SignedIn } from '../../platform/web/user.ts';
import { isAskedIn, loadFields, readAnswers } from '../../setup/fields/fields.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { asWorker, close, reopen, together } from '../../tickets/core/actions.ts';
import { changeTicket } from '../../tickets/core/changes.ts';
import { chosenCategory, fileTicket, isSeenByFiler } from '../../tickets/core/filing.ts';
import { answerOrFollowUp, isLateAnswer } from '../../tickets/core/follow-up.ts';
import { findTicket } from '../../tickets/core/reading.ts';
import { described, descriptionOf, messageField, subjectField } from '../../tickets/core/text.ts';
import { suggest } from '../../tickets/suggestions/suggesting.ts';
import { endpoint, given, id, paged, pageOf, pageQuery } from './endpoint.ts';
import { ticketPageGet } from './procedures.ts';
import {
  answers,
  AS_HTML,
  fileIds,
  named,
  PATCHES,
  summary,
  whole,
  wholeTicket,
  withNames,
} from './ticket-shapes.ts';

/** On filing, the questions that the form requires are required here too. */
async function answersIn(
  services: Services,
  by: SignedIn,
  categoryId: number,
  sent: Record<string, string>,
  filing: boolean,
) {
  const lists = await loadLists(services, by);
  const asked = (await loadFields(services, by)).filter(
    (field) => isAskedIn(field, lists, categoryId) && (field.visible || isStaff(by)),
  );
  const stray = Object.keys(sent).find((key) => !asked.some((field) => String(field.id) === key));
  if (stray !== undefined)
    throw new InvalidInput({
      fields: t('This category has no field {id}', { id: stray.slice(0, 20) }),
    });
  const typed = Object.fromEntries(Object.entries(sent).map(([key, value]) => [`f${key}`, value]));
  return readAnswers(
    asked.filter((field) => filing || field.id in sent),
    typed,
    ({ visible }) => visible,
  );
}

export const TICKETS = [
  endpoint({
    route: 'GET /tickets',
    summary: 'The tickets that the token’s owner may see, oldest first',
    query: pageQuery.extend({
      open: z.stringbool().optional(),
      changedSince: z.iso.datetime({ offset: true }).regex(/^[12]/).optional(),
      externalId: line(verbatim('ExternalId'), 100),
    }),
    response: pageOf(summary),
    async handle({ services, by, query: { cursor, limit, open, changedSince, externalId } }) {
      const filter = {
        isOpen: open,
        changedSince: changedSince ? new Date(changedSince) : null,
        externalId: externalId || null,
      };
      const { tickets } = await services.db.call(ticketPageGet, {
        ...filter,
        actorId: by.id,
        afterId: cursor,
        take: limit + 1,
      });
      const lists = await loadLists(services, by);
      return paged(
        tickets.map((ticket) => withNames(ticket, lists)),
        limit,
      );
    },
  }),
  endpoint({
    route: 'POST /tickets',
    summary: 'File a ticket',
    body: described(
      z.object({
        subject: subjectField,
        description: messageField(t('Description')),
        descriptionHtml: htmlField(t('Description')).describe(AS_HTML),
        requester: line(t('Requester'), 200).describe(
          'A login or address; for technicians and managers',
        ),
        categoryId: id.optional(),
        priorityId: id.optional(),
        locationId: id.optional(),
        asset: line(t('Asset'), 60).describe('An asset’s tag'),
        fields: answers.default({}),
        fileIds,
      }),
    ),
    status: 201,
    response: whole.or(
      z.object({ id }).describe('When it went to a queue that the token’s owner does not work'),
    ),
    async handle({ services, by, body }) {
      if (!isStaff(by) && (body.priorityId || !['', by.login].includes(body.requester)))
        throw new Forbidden(t('Only a technician can choose the requester or the priority.'));
      const requester = body.requester
        ? await pickPerson(services, 'requester', body.requester)
        : found(await personById(services, by.id));
      const lists = await loadLists(services, by);
      const categoryId = chosenCategory(lists, body.categoryId);
      const filed = await fileTicket(services, by, {
        ...body,
        ...(await descriptionOf(services, by, body)),
        requester,
        answers: await answersIn(services, by, categoryId, body.fields, true),
        also: await aboutAsset(services, body.asset),
      });
      return isSeenByFiler(by, { requester, categoryId }, lists)
        ? wholeTicket(services, by, filed.id)
        : filed;
    },
  }),
  endpoint({
    route: 'GET /tickets/:id',
    summary: 'One ticket',
    response: whole,
    handle: (call) => wholeTicket(call.services, call.by, call.id),
  }),
  endpoint({
    route: 'PATCH /tickets/:id',
    summary: 'Change a ticket. Its requester and those copied in can only set `open`',
    body: z.object({
      ...(Object.fromEntries(PATCHES.map(({ name, schema }) => [name, schema])) as object),
      fields: answers.optional(),
      open: z
        .boolean()
        .optional()
        .describe('For a ticket closed long ago, the answer is its follow-up, with another `id`'),
    }),
    response: whole.or(
      z.object({ id }).describe('When it moved to a queue that the token’s owner does not work'),
    ),
    async handle(call) {
      const { services, by } = call;
      const { fields, open, ...values } = given(call);
      const sent = values as Record<string, unknown>;
      const edits = PATCHES.filter(({ name }) => name in sent).map((patch) =>
        patch.set(sent[patch.name], { services, by }),
      );
      if (fields) {
        edits.push(async (ticket) => {
          const categoryId = Number(sent.categoryId ?? ticket.categoryId);
          return { answers: await answersIn(services, by, categoryId, fields, false) };
        });
      }
      const editing = together(...edits.map(asWorker));
      const setsId = Object.keys(sent).some((name) => name.endsWith('Id'));
      if (open && !setsId && (await isLateAnswer(services, by, call.id))) {
        await changeTicket(services, by, call.id, editing);
        const { ticketId } = await answerOrFollowUp(services, by, call.id, undefined, (targetId) =>
          changeTicket(services, by, targetId, reopen(by)),
        );
        return wholeTicket(services, by, ticketId);
      }
      const opening = open === undefined ? [] : [(open ? reopen : close)(by)];
      await changeTicket(services, by, call.id, together(editing, ...opening));
      return (await findTicket(services, by, call.id))
        ? wholeTicket(services, by, call.id)
        : { id: call.id };
    },
  }),
  endpoint({
    route: 'POST /suggestions',
    summary: 'Likely categories, similar tickets and articles for a text, best first',
    reads: true,
    body: z.object({
      subject: line(t('Subject'), 10_000),
      description: paragraphs(t('Description'), 2_000_000),
      limit: z.int().min(1).max(100).default(5),
    }),
    response: z.object({
      categories: z.array(named),
      tickets: z.array(z.object({ id, externalId: z.string().nullable(), subject: z.string() })),
      articles: z.array(z.object({ id, title: z.string() })),
    }),
    handle: ({ services, by, body }) => suggest(services, by, body, body),
  }),
];
