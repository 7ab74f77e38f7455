/** All that a message says: its own text, the mail that it forwards, and what the desk must add. */
import { foldDocument } from '../../platform/mail/formatted-quotes.ts';
import { foldQuotes, isForward } from '../../platform/mail/quotes.ts';
import { cleaned } from '../../platform/rich-text/cleaning.ts';
import { mapPictures, picturesIn, run, type Document } from '../../platform/rich-text/document.ts';
import { MAX_HTML_LENGTH } from '../../platform/rich-text/input.ts';
import { textOf } from '../../platform/rich-text/text.ts';
import { storable } from '../../platform/util/text.ts';
import { MAX_MESSAGE_LENGTH } from '../../tickets/core/text.ts';
import { allParts, isEnclosedMail, isMail, textIn, valueOf, type Part } from '../mime/parts.ts';
import { isEncrypted, opened } from '../mime/unpacking.ts';
import { Body, nameOf } from './body.ts';
import type { Envelope, Standing } from './incoming.ts';
import { invitationText } from './invitations.ts';
import { filled, type Phrases } from './phrases.ts';
import { withFiles, type Manner } from './placing.ts';
import { holdsToken } from './token-files.ts';
import { tokenless, tokenlessDocument } from './tokenless.ts';
import { formattedOf, isPlain, plainOf, type Leftovers, type Piece } from './versions.ts';

/** Any more are only attached. */
const MAX_FORWARDS = 5;
const MAX_INVITATIONS = 3;

export function headerIn({ headers }: Part, name: string): string {
  const header = headers.find(({ key }) => key === name);
  return header ? storable(valueOf(header)) : '';
}

function placed({ pieces, files: own }: Body, files: Part[], manner: Manner): Piece {
  return isPlain(pieces) ? plainOf(pieces) : withFiles(formattedOf(pieces), own, files, manner);
}

function leftoverText({ leftovers }: Body, kind: keyof Leftovers, phrases: Phrases): string {
  const lines = leftovers.flatMap((one) => one[kind]);
  return lines.length > 0 ? `${phrases.otherVersion}\n${lines.join('\n')}` : '';
}

function noticesOn(message: Part, body: Body, phrases: Phrases): string[] {
  const damaged = body.files.flatMap((file, at) => (file.isDamaged ? nameOf(file, at) : []));
  return [
    leftoverText(body, 'differing', phrases),
    ...(allParts(message).some(isEncrypted) ? [phrases.encrypted] : []),
    ...damaged.map((name) => filled(phrases.damaged, name)),
  ];
}

async function forwardsIn(files: Part[], subject: string, manner: Manner): Promise<Piece[]> {
  const { phrases } = manner;
  const enclosed = files.filter(
    (file) => isEnclosedMail(file) && (isForward(subject) || file.disposition === 'inline'),
  );
  const pieces: Piece[] = [];
  for (const { content } of enclosed.slice(0, MAX_FORWARDS)) {
    const message = await opened(content).catch(() => undefined);
    if (!message || !isMail(message)) continue;
    const body = new Body(message);
    pieces.push(
      `From: ${headerIn(message, 'from')}\nSubject: ${headerIn(message, 'subject')}`,
      placed(body, files, manner),
      leftoverText(body, 'differing', phrases),
      ...(allParts(message).some(isEncrypted) ? [phrases.encrypted] : []),
    );
  }
  return pieces;
}

/** Programs send an invitation twice: as a version of the text, and as a file. */
async function invitationsIn(files: Part[], phrases: Phrases) {
  const [texts, starts] = [new Set<string>(), new Map<Part, Date>()];
  const calendars = files.filter(
    ({ type, name = '' }) => type === 'text/calendar' || /\.ics$/i.test(name),
  );
  for (const file of calendars.slice(0, MAX_INVITATIONS)) {
    const meetings = (await import('../mime/calendar.ts')).meetingsIn(textIn(file));
    const [meeting] = meetings;
    const text = meeting && invitationText(meeting, phrases);
    if (!text || texts.has(text)) continue;
    texts.add(text);
    if (!meeting.floats) starts.set(file, meeting.start);
  }
  return { texts: [...texts], starts };
}

function folded(whole: Piece, envelope: Envelope | undefined): { said: Piece; quoted: Piece } {
  if (!envelope) return { said: whole, quoted: '' };
  const { subject, references } = envelope;
  if (typeof whole === 'string') {
    const { text, quoted } = foldQuotes(whole, subject);
    return { said: text, quoted };
  }
  return foldDocument(
    whole,
    subject,
    references.length > 0 || /^\W*\p{L}{1,4}\s?[:：]|\[#\d/u.test(subject),
  );
}

/** What is too long for a message loses its formatting, and its pictures become files. */
function stored(pieces: Piece[]) {
  const plain = (text: string) => ({ text, html: null, fileIds: [] as number[] });
  if (isPlain(pieces)) {
    const texts = pieces.map((piece) => plainOf([piece]).trim());
    return plain(storable(tokenless(texts.filter(Boolean).join('\n\n'))));
  }
  const document = tokenlessDocument(formattedOf(pieces));
  const text = storable(textOf(document));
  const formatted = text.length <= MAX_MESSAGE_LENGTH ? cleaned(document) : undefined;
  return formatted?.html && formatted.html.length <= MAX_HTML_LENGTH ? formatted : plain(text);
}

function quotedText(quoted: Piece, body: Body, phrases: Phrases): string {
  const withNames = (document: Document) => mapPictures(document, () => run(phrases.picture));
  const texts = [
    leftoverText(body, 'slight', phrases),
    typeof quoted === 'string' ? quoted : textOf(withNames(quoted)),
  ];
  return storable(tokenless(texts.filter(Boolean).join('\n\n')));
}

/** Without an `envelope` it is told for a preview, with its history unfolded. */
export async function told(message: Part, phrases: Phrases, envelope?: Envelope) {
  const body = new Body(message);
  const files = [...body.files];
  const manner = { phrases, linksRemote: !envelope };
  const whole = placed(body, files, manner);
  const { said, quoted } = folded(whole, envelope);
  const forwards = await forwardsIn(files, headerIn(message, 'subject'), manner);
  const { texts, starts } = await invitationsIn(files, phrases);
  const withTokens = new Map<number, string>();
  for (const [at, file] of files.entries())
    if (envelope && (await holdsToken(file))) withTokens.set(at + 1, nameOf(file, at));
  const { text, html, fileIds } = stored([
    said,
    ...forwards,
    ...texts,
    ...noticesOn(message, body, phrases),
    ...[...withTokens.values()].map((name) => filled(phrases.personal, name)),
  ]);

  const numbersIn = (pieces: Piece[]) =>
    new Set(
      picturesIn(pieces.filter((piece) => typeof piece !== 'string').flat()).map(
        ({ fileId }) => fileId,
      ),
    );
  const [shown, inText, inQuote] = [new Set(fileIds), numbersIn([said]), numbersIn([quoted])];
  function standingOf(number: number): Standing {
    if (withTokens.has(number)) return 'quoted';
    if (shown.has(number)) return 'placed';
    return inQuote.has(number) && !inText.has(number) ? 'quoted' : 'attached';
  }
  return {
    text,
    html,
    quoted: quotedText(quoted, body, phrases),
    files: files.map((part, at) => ({
      name: nameOf(part, at),
      named: part.name !== undefined,
      standing: standingOf(at + 1),
      startsAt: starts.get(part),
      content: part.content,
    })),
  };
}
