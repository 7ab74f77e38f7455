/** Writes a person's mail into a new ticket, or an old one. */
import { addFile } from '../files/files.ts';
import type { Lists } from '../lists/lists.ts';
import { contactFor } from '../people/contacts.ts';
import type { Services } from '../services.ts';
import { confidentCategory } from '../suggestions/suggesting.ts';
import { caseless, clipped, shortened } from '../text.ts';
import { together, write } from '../tickets/actions.ts';
import { changeTicket } from '../tickets/changes.ts';
import { fileTicket } from '../tickets/filing.ts';
import { withoutTokens } from '../tickets/mail-tokens.ts';
import { MOST_FOLLOWERS } from '../tickets/outcome.ts';
import { LONGEST_MESSAGE } from '../tickets/text.ts';
import { HOUR } from '../time.ts';
import { RateLimit } from '../web/rate-limit.ts';
import { DESK } from '../web/user.ts';
import { eventQuoteSet, type Outcome } from './procedures.ts';
import type { Incoming, Party } from './reading.ts';
import type { Placement } from './threading.ts';

const MOST_COPIED = 20;
const RECEIPTS_AN_HOUR = 10;

export interface Recording {
  mail: Incoming & { from: Party };
  record: (inside: Services, outcome: Outcome, ticketId: number) => Promise<unknown>;
}

/** Text that is too long for a message is attached whole. */
async function contentOf(services: Services, ownerId: number, mail: Incoming) {
  const [text, quoted] = [withoutTokens(mail.text), withoutTokens(mail.quoted)];
  const overflow =
    text.length > LONGEST_MESSAGE
      ? [{ name: 'whole message.txt', content: Buffer.from(text) }]
      : [];
  const fileIds: number[] = [];
  for (const { name, content } of [...overflow, ...mail.attachments]) {
    fileIds.push((await addFile(services, ownerId, name, [content], 'keep')).id);
  }
  const keepQuoted = async ({ db }: Services, eventId: number | null) =>
    quoted && db.call(eventQuoteSet, { eventId: eventId ?? 0, quoted });
  return { body: shortened(text, LONGEST_MESSAGE), fileIds, keepQuoted };
}

async function copiedIn(services: Services, { cc }: Incoming) {
  const people = [];
  for (const party of cc.slice(0, MOST_COPIED)) people.push(await contactFor(services, party));
  return people.filter(({ active }) => active);
}

export async function create(
  services: Services,
  { mail, record }: Recording,
  lists: Lists,
  queueId?: number | null,
): Promise<number> {
  const requester = await contactFor(services, mail.from);
  const { body, fileIds, keepQuoted } = await contentOf(services, requester.id, mail);
  const subject = clipped(withoutTokens(mail.subject).replace(/\[#\d+\] */g, ''), 255);
  const categories = lists
    .offered('category')
    .filter((category) => category.queueId === (queueId ?? category.queueId));
  const guess = await confidentCategory(services, { subject, description: body }, categories);
  const receipts = new RateLimit(services, {
    name: 'receipts',
    most: RECEIPTS_AN_HOUR,
    window: HOUR,
  });
  const unanswered =
    mail.bulk || mail.kind !== 'human' || (await receipts.hit(caseless(requester.email))) > 0;

  const { id } = await fileTicket(services, requester, {
    requester,
    subject,
    fileIds,
    description: body,
    via: 'mail',
    categoryId: guess ?? (categories.find(({ isDefault }) => isDefault) ?? categories[0])?.id,
    followers: await copiedIn(services, mail),
    // Those in Cc have the mail already.
    unsent: unanswered ? ['copied', 'filed'] : ['copied'],
    async also(inside, filed) {
      await record(inside, 'created', filed.id);
      await keepQuoted(inside, filed.eventId);
    },
  });
  return id;
}

export async function append(
  services: Services,
  { mail, record }: Recording,
  { ticketId, by, kind, copies }: Placement,
): Promise<number> {
  const { body, fileIds, keepQuoted } = await contentOf(services, by.id, mail);
  const unproven = `Mail that says it is from ${mail.from.address}. It is not known to be from someone on this ticket.\n\n`;
  const copied = copies ? await copiedIn(services, mail) : [];
  const message = { kind, fileIds, body: by === DESK ? unproven + body : body };

  await changeTicket(
    services,
    by,
    ticketId,
    together(write(by, message), ({ followers }) => ({
      via: 'mail',
      followers: [...followers, ...copied.slice(0, MOST_FOLLOWERS - followers.length)],
      unsent: ['copied'],
      async also(inside, eventId) {
        await record(inside, 'appended', ticketId);
        await keepQuoted(inside, eventId);
      },
    })),
  );
  return ticketId;
}
