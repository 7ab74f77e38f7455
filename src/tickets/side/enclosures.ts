/** The files of a mail to a supplier, who can't fetch from the ticket what the mail leaves out. */
import { InvalidInput } from '../../platform/errors.ts';
import { copyFile, readFile } from '../../platform/files/files.ts';
import { fileGet, type StoredFile } from '../../platform/files/procedures.ts';
import { isHeld, whyHeld } from '../../platform/files/scanning/states.ts';
import { MAX_MAIL_BYTES } from '../../platform/mail/email.ts';
import { t } from '../../platform/messages/message.ts';
import { showsFile } from '../../platform/rich-text/showing.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import type { Ticket } from '../core/reading.ts';
import type { Content } from '../core/text.ts';

/** A larger picture in the text is scaled down for mail. */
const PLACED_BYTES = 2 * 2 ** 20;

/** Each with its message. A picture that was edited out of one has none, and is not offered. */
export function enclosable({ files, events }: Ticket) {
  const byId = new Map(events.map((event) => [event.id, event]));
  return files.flatMap((file) => {
    const event = byId.get(file.eventId);
    return event && !file.isLogo && !isHeld(file) ? { file, event } : [];
  });
}

function assertMailable(files: StoredFile[], html: string | null): void {
  const held = files.find(isHeld);
  if (held) throw new InvalidInput({ upload: whyHeld(held) });
  const sizes = files.map(({ id, size, pages }) =>
    showsFile(html, id) && !pages ? Math.min(size, PLACED_BYTES) : size,
  );
  if (sizes.reduce((sum, size) => sum + size, 0) >= MAX_MAIL_BYTES)
    throw new InvalidInput({
      upload: t('A mail can carry less than {max} MB of files. Send some in another mail', {
        max: MAX_MAIL_BYTES / 2 ** 20,
      }),
    });
}

/** The drafts that go with the mail: its own, and copies of the ticket's files `enclosedIds`. */
export async function draftsFor(
  services: Services,
  by: Actor,
  ticket: Ticket,
  { html, fileIds, enclosedIds }: Content & { enclosedIds: number[] },
): Promise<number[]> {
  const [own, enclosed]: [StoredFile[], StoredFile[]] = [[], []];
  for (const fileId of fileIds) {
    const asked = { actorId: by.id, fileId, now: services.now() };
    const { file } = await services.db.call(fileGet, asked);
    if (file) own.push(file);
  }
  for (const id of new Set(enclosedIds)) {
    if (!ticket.files.some((file) => file.id === id))
      throw new InvalidInput({ enclosed: t('One of the files is no longer on this ticket') });
    enclosed.push(await readFile(services, by, id));
  }
  // An enclosed file is attached whole, even if the text shows a copy of it.
  assertMailable([...own, ...enclosed.map((file) => ({ ...file, id: 0 }))], html);

  const drafts = [...fileIds];
  for (const file of enclosed) drafts.push((await copyFile(services, by.id, file)).id);
  return drafts;
}
