import { addFile } from '../../platform/files/files.ts';
import { t } from '../../platform/messages/message.ts';
import { escaped } from '../../platform/rich-text/html.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import type { Actor } from '../../platform/web/user.ts';
import { reindex } from '../../tickets/core/indexing.ts';
import { MAX_MESSAGE_LENGTH } from '../../tickets/core/text.ts';
import type { Incoming } from './incoming.ts';
import { storeFiles, type Joining } from './keeping.ts';
import { storeOriginal } from './originals.ts';
import { eventQuoteSet, mailFileAttach } from './procedures.ts';
import { quoteOf } from './quoting.ts';
import { tokenless } from './tokenless.ts';

interface Setting {
  /** The ticket that it answers. */
  answersId?: number;
  /** Where it goes, unless it makes a ticket. */
  joins?: Joining;
  preface?: string;
}

/** A mail as a ticket's message. Text that is too long for one is attached whole. */
export async function contentOf(
  services: Services,
  by: Actor,
  mail: Incoming,
  setting: Setting = {},
) {
  const { answersId, joins, preface } = setting;
  // An answer that says nothing else may have been typed into its subject.
  const isSilent = answersId && !mail.text && !mail.html && mail.files.length === 0;
  const own = isSilent ? tokenless(mail.subject) : mail.text;
  const text = [preface, own].filter(Boolean).join('\n\n');
  const fileIds: number[] = [];
  if (text.length > MAX_MESSAGE_LENGTH) {
    const name = `${services.languages.standard.text(t('whole message'))}.txt`;
    fileIds.push((await addFile(services, by.id, name, [Buffer.from(text)], 'keep')).id);
  }
  const { html, added, ...findings } = await storeFiles(services, by.id, mail, joins);
  fileIds.push(...added.map(({ fileId }) => fileId));
  const originalId = mail.original && (await storeOriginal(services, mail.original, findings));
  const quote = await quoteOf(services, by, mail.quoted, answersId);

  /** In the transaction that writes the message. */
  async function keep(inside: Services, ticketId: number, written: number | null) {
    const eventId = written ?? 0;
    for (const file of added) await inside.db.call(mailFileAttach, { ...file, eventId });
    if (originalId)
      await inside.db.call(mailFileAttach, { eventId, fileId: originalId, mailPart: 'original' });
    if (quote.quoted) await inside.db.call(eventQuoteSet, { eventId, ...quote });
    if (joins ? quote.answers : quote.quoted) await reindex(inside, ticketId);
  }
  return {
    body: shortened(text, MAX_MESSAGE_LENGTH),
    html: html && (preface ? `<p>${escaped(preface)}</p>${html}` : html),
    fileIds,
    keep,
  };
}
