import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { digest } from '../../platform/util/secrets.ts';
import { shortened } from '../../platform/util/text.ts';
import { line, paragraphs, tidyText, toId } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import { DESK } from '../../platform/web/user.ts';
import { loadFields, readAnswers, valueRows } from '../../setup/fields/fields.ts';
import { isOpen } from '../../setup/lists/kinds.ts';
import { termsOf } from '../../tickets/core/indexing.ts';
import { STAGE } from '../../tickets/core/procedures.ts';
import { subjectFrom, tagsField } from '../../tickets/core/text.ts';
import { commentsOf, type Message } from './comments.ts';
import { firstOnly, type Context, type Entry, type Importer } from './entry.ts';
import { ticketFind, ticketImport } from './procedures.ts';
import { categoryOf, priorityOf, statusOf } from './vocabulary.ts';

const texts = z.object({
  externalId: line(t('Old number'), 100),
  subject: line(t('Subject'), 1_000_000),
  description: paragraphs(t('Description'), 5_000_000),
});

export async function ticketImporter({
  services,
  names,
  requester: fallback,
  language,
}: Context): Promise<Importer> {
  const customFields = await loadFields(services);
  const assertFirst = firstOnly(t('An earlier row has the same number'));
  const alike = new Map<string, number>();

  /** Identical rows without numbers are told apart by counting them. */
  function digestOf(entry: Entry): string {
    const content = [
      'subject',
      'description',
      'requester',
      'requesterName',
      'requesterEmail',
      'category',
    ].map((field) => tidyText(entry.text(field)));
    const key = digest(JSON.stringify([content, entry.date('createdAt')?.toMillis()]));
    alike.set(key, (alike.get(key) ?? 0) + 1);
    return digest(`${key}:${alike.get(key)}`);
  }

  async function prepare(entry: Entry) {
    const number = entry.text('externalId') || entry.text('ownId');
    const input = parse(texts, {
      externalId: number.replace(/(?<=^[\d\s]+)\s/g, ''),
      subject: entry.raw('subject'),
      description: entry.raw('description'),
    });
    if (!input.subject && !input.description)
      throw new InvalidInput({ '': t('It has neither a subject nor a description') });
    const subject = input.subject
      ? shortened(input.subject, 255)
      : subjectFrom(services, input.description);
    const [filedAt, changedAt, resolvedAt] = ['createdAt', 'updatedAt', 'resolvedAt'].map((field) =>
      entry.date(field)?.toJSDate(),
    );
    const createdAt = filedAt ?? services.now();
    const tags = parse(
      tagsField,
      entry
        .all('tags')
        .map(({ text }) => text)
        .join(),
    );
    const fields = customFields.filter(({ id }) => entry.text(`f${id}`));
    const answers = readAnswers(
      fields,
      Object.fromEntries(fields.map(({ id }) => [`f${id}`, entry.raw(`f${id}`)])),
      () => false,
    );
    const who = [
      entry.text('requester'),
      entry.text('requesterName'),
      entry.text('requesterEmail'),
    ] as const;
    if (!who.join('') && !fallback)
      throw new InvalidInput({ '': t('It has no requester. Name one for such rows') });

    const identity = {
      externalId: input.externalId || null,
      submission: input.externalId ? null : digestOf(entry),
    };
    const shown = [
      input.externalId,
      subject,
      who.find(Boolean) ?? fallback?.login ?? '',
      entry.date('createdAt')?.toFormat('d LLL y HH:mm', { locale: language.tag }) ?? '',
    ];
    if (identity.externalId) assertFirst(identity.externalId);
    const { ticket } = await services.db.call(ticketFind, {
      ...identity,
      ownId: toId(entry.text('ownId')),
      createdAt,
    });
    if (
      ticket &&
      identity.externalId &&
      ticket.subject !== subject &&
      ticket.createdAt.getTime() !== createdAt.getTime()
    ) {
      throw new InvalidInput({
        '': t('Another ticket, {id}, has the old number {number}. Give this one a prefix', {
          id: ticket.id,
          number: identity.externalId,
        }),
      });
    }
    if (ticket) return { shown };

    const requester = who.join('') || !fallback ? await names.person(...who) : fallback;
    const [categoryId, statusId] = [
      await categoryOf(entry, names),
      await statusOf(entry, names, resolvedAt !== undefined),
    ];
    const open = isOpen(names.lists.stateOf(statusId));
    const named = entry
      .text('assignee')
      .split(/[\r\n]/)[0]
      ?.replace(/^(-|unassigned|no agent)$/i, '');
    const assignee = named ? await names.person(named) : undefined;
    // An open ticket can only be with someone who works its queue.
    const keeps =
      !open ||
      names.lists
        .workersOf(names.lists.queueOf(categoryId).id)
        .some(({ id }) => id === assignee?.id);
    const others = [
      ...entry.all('note'),
      ...(keeps && named === entry.text('assignee') ? [] : entry.all('assignee')),
      ...(subject === input.subject ? [] : entry.all('subject')),
    ];
    const note = others.map(({ header, text }) => `${header}: ${tidyText(text)}`).join('\n');

    const messages: Message[] = [
      { actorId: requester.id, kind: 'filed', body: input.description, createdAt },
      ...(note ? [{ actorId: DESK.id, kind: 'note' as const, body: note, createdAt }] : []),
      ...(await commentsOf(entry, names, requester.id, createdAt)),
    ];
    const bodies = (internal: boolean) =>
      messages.flatMap(({ kind, body }) => ((kind === 'note') === internal ? [body] : []));
    const updatedAt =
      changedAt ??
      new Date(
        Math.max(
          resolvedAt?.getTime() ?? -Infinity,
          ...messages.map((one) => one.createdAt.getTime()),
        ),
      );
    const searchable = {
      subject,
      answers,
      externalId: identity.externalId,
      requesterLogin: requester.login,
      contactName: requester.name,
      contactEmail: requester.email,
    };
    const args = {
      ...identity,
      subject,
      categoryId,
      statusId,
      createdAt,
      updatedAt,
      requesterId: requester.id,
      assigneeId: keeps ? assignee?.id : null,
      priorityId: await priorityOf(entry.text('priority'), names),
      locationId: await names.location(entry.text('location')),
      stage: open ? STAGE.open : STAGE.done,
      resolvedAt: open ? null : (resolvedAt ?? updatedAt),
      tags: tags.map((content, position) => ({ position, content })),
      terms: termsOf(searchable, bodies(false), bodies(true)),
      messages: messages.map((message, position) => ({ ...message, position })),
      values: valueRows(answers),
    };
    return { shown, write: ({ db }: Context['services']) => db.call(ticketImport, args) };
  }
  return { prepare };
}
