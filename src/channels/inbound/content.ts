import { addFile } from '../../platform/files/files.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import { MAX_MESSAGE_LENGTH } from '../../tickets/core/text.ts';
import { withoutTokens } from '../../tickets/mail/tokens.ts';
import type { Incoming } from './incoming.ts';
import { eventQuoteSet } from './procedures.ts';

export type Content = Awaited<ReturnType<typeof contentOf>>;

/** A mail as a ticket's message. Text that is too long for one is attached whole. */
export async function contentOf(services: Services, ownerId: number, mail: Incoming, preface = '') {
  const [text, quoted] = [preface + withoutTokens(mail.text), withoutTokens(mail.quoted)];
  const overflow =
    text.length > MAX_MESSAGE_LENGTH
      ? [
          {
            name: `${services.languages.standard.text(t('whole message'))}.txt`,
            content: Buffer.from(text),
          },
        ]
      : [];
  const fileIds: number[] = [];
  for (const { name, content } of [...overflow, ...mail.attachments]) {
    fileIds.push((await addFile(services, ownerId, name, [content], 'keep')).id);
  }
  const keepQuoted = async ({ db }: Services, eventId: number | null) =>
    quoted && db.call(eventQuoteSet, { eventId: eventId ?? 0, quoted });
  return { body: shortened(text, MAX_MESSAGE_LENGTH), fileIds, keepQuoted };
}
