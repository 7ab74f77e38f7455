/** Replaces a person wherever the desk's texts name them. */
import type { Services } from '../../platform/services.ts';
import { editedJson, mapStrings, redactedEither, type Json } from './formats.ts';
import type { Finders } from './identity.ts';
import { editKept, WORDED } from './kept-texts.ts';
import { redacted, type Finder } from './matching.ts';
import { deskTextList, personTicketList, ticketTextList, type StoredText } from './procedures.ts';
import { redactMailFiles } from './raw-mail.ts';
import { changesIn, pagesOf, redactRange, redactTicket } from './stored-texts.ts';

export interface Subject {
  personIds: number[];
  alias: string;
  logins: string[];
  finders: Finders;
  /** The tickets that hold their requests, those that they took part in, and drafts from theirs. */
  ticketIds: number[];
  involvedIds: number[];
  postIds: number[];
}

const HISTORY = /^(old-value|new-value|event-data|via|via-data|contact-name|outbox-data)$/;
const DETAILS = /^(login|name|firstName|lastName|email|phone|department|title)$/;

const everything: Finder = (text) => [[0, text.length]];

export async function redactStoredTexts(services: Services, subject: Subject): Promise<void> {
  const { finders, alias: mark } = subject;
  const involved = new Set<number | null>(subject.involvedIds);
  const namesakes = await services.db.call(personTicketList, { personIds: finders.namesakeIds });
  for (const { id } of namesakes.involved) involved.delete(id);

  // Only its sender's address says whose a mail is that the first release took.
  const ownMailIds = new Set<number>();
  const noteOwnMail = (texts: StoredText[]) => {
    for (const { place, id, content } of texts)
      if (place === 'mail-sender' && finders.anywhere(content).length > 0) ownMailIds.add(id);
  };

  const redactor = ({ ticketId, place, id }: StoredText) => {
    if (place === 'mail-id' && ownMailIds.has(id)) return { find: everything, mark };
    if (!involved.has(ticketId)) return { find: finders.anywhere, mark };
    return { find: HISTORY.test(place) ? finders.history : finders.involved, mark };
  };
  for await (const { texts } of pagesOf(services, ticketTextList)) {
    noteOwnMail(texts);
    const ticketIds = new Set(
      changesIn(texts, redactor).flatMap(({ text }) => text.ticketId ?? []),
    );
    for (const id of ticketIds) await redactTicket(services, id, redactor);
    await redactMailFiles(services, texts, redactor);
  }
  for await (const { range, texts } of pagesOf(services, deskTextList)) {
    noteOwnMail(texts);
    if (changesIn(texts, redactor).length > 0) await redactRange(services, range, redactor);
    await redactMailFiles(services, texts, redactor);
  }
}

type Fields = Record<string, Json>;

export async function redactKeptTexts(services: Services, subject: Subject): Promise<void> {
  const redaction = { find: subject.finders.anywhere, mark: subject.alias };
  const [people, tickets, posts] = [subject.personIds, subject.ticketIds, subject.postIds].map(
    (ids) => new Set<Json | undefined>(ids),
  ) as [Set<Json | undefined>, Set<Json | undefined>, Set<Json | undefined>];
  const blanked = (value: Json, keys: RegExp) =>
    mapStrings(value, (text, key) => (text && keys.test(key) ? 'Removed' : text));

  /** Others' keys stay, so that their retries still do nothing. */
  function answer(value: Fields): Json {
    if ('login' in value) return people.has(value.id) ? blanked(value, DETAILS) : value;
    if ('holderLogin' in value && people.has(value.holderId))
      return blanked(value, /^holderLogin$/);
    if (people.has(value.requesterId)) return blanked(blanked(value, WORDED), /^requesterLogin$/);
    const isTheirs =
      tickets.has('subject' in value ? value.id : value.ticketId) ||
      ('staffOnly' in value && posts.has(value.id));
    return isTheirs ? blanked(value, WORDED) : value;
  }

  const session = (value: Fields): Json => ({
    ...value,
    held: ((value.held ?? []) as Fields[]).filter(({ owner }) => !people.has(owner)),
  });

  /** The last sync's report has a line of details for each person that it changed. */
  function setting(value: Fields): Json {
    if (!Array.isArray(value.changes)) return value;
    const isTheirs = ({ person }: Fields) =>
      subject.logins.some((login) => typeof person === 'string' && person.endsWith(`(${login})`));
    return { ...value, changes: (value.changes as Fields[]).filter((change) => !isTheirs(change)) };
  }

  for (const [place, edit] of [
    ['answer', answer],
    ['session', session],
    ['setting', setting],
  ] as const) {
    await editKept(services, place, (content) =>
      editedJson(content, (value) =>
        mapStrings(edit(value as Fields), (text) => redactedEither(text, redaction)),
      ),
    );
  }
  for (const place of ['link', 'search'] as const)
    await editKept(services, place, (content) => redacted(content, redaction));
}
