/**
 * Changes a stored message, whatever its encodings and containers, so that it can still be read.
 * These run in a lane. Whoever asks reads the message's texts, and then says which to replace.
 */
import { readFile } from 'node:fs/promises';
import { mapPictures, run, type Picture } from '../../platform/rich-text/document.ts';
import { escaped, htmlOf, STORED } from '../../platform/rich-text/html.ts';
import { safeAddress } from '../../platform/rich-text/looks.ts';
import { textOf } from '../../platform/rich-text/text.ts';
import { decoded } from './charsets.ts';
import { documentIn } from './html.ts';
import {
  digestOf,
  isCompound,
  isEnclosedMail,
  isMail,
  textIn,
  textPart,
  valueOf,
  type Part,
} from './parts.ts';
import { openedFile } from './unpacking.ts';
import { headerLine, isOfTheBody, written } from './writing.ts';

const MAX_NESTING = 10;
const DATA = /data:image\/\w{1,10}[^,]{0,100};base64,([\w+/=\s]+)/gi;

export interface MailText {
  text: string;
  /** It is a header of the message itself, and says who wrote it or what it answers. */
  routes?: boolean;
  /** Of HTML: what is left of it once cleaned, and its source. A replacement is for `html`. */
  html?: string;
  source?: string;
}

/** Each returns what it was given if it changes nothing. */
type Edit = (part: Part, depth: number) => Part;

async function editedFile(bytes: Buffer, edit: Edit, depth: number): Promise<Buffer> {
  const mail = depth < MAX_NESTING ? await openedFile(bytes).catch(() => undefined) : undefined;
  if (mail && isMail(mail)) {
    const result = await edited(mail, edit, depth);
    return result === mail ? bytes : written(result);
  }
  if (isCompound(bytes)) return bytes;
  const text = decoded(bytes);
  const whole = textPart(/^\s*BEGIN:VCALENDAR/i.test(text) ? 'text/calendar' : 'text/plain', text);
  const result = edit(whole, depth);
  return result === whole ? bytes : result.content;
}

async function edited(given: Part, edit: Edit, depth: number): Promise<Part> {
  let part = edit(given, depth);
  const children = [];
  for (const child of part.children) children.push(await edited(child, edit, depth));
  if (children.some((child, at) => child !== part.children[at])) part = { ...part, children };
  const isMsg = /\.msg$/i.test(part.name ?? '');
  if (children.length > 0 || !(isMsg || isEnclosedMail(part))) return part;
  const content = await editedFile(part.content, edit, depth + 1);
  if (content === part.content) return part;
  return {
    ...part,
    content,
    ...(isMsg && { type: 'message/rfc822', name: part.name?.replace(/msg$/i, 'eml') }),
  };
}

const withText = (part: Part, text: string): Part => ({
  ...part,
  params: { ...(part.params.method && { method: part.params.method }), charset: 'utf-8' },
  content: Buffer.from(text.replace(/\r?\n/g, '\r\n')),
});

/** A picture's address could not be redacted, so only the message's own pictures stay. */
function htmlText(source: string): MailText {
  const isOwn = ({ source }: Picture) => /^(cid|data):/i.test(source);
  const document = mapPictures(documentIn(source), (one) =>
    isOwn(one) ? one : run(`[${one.alt || '…'}]`, one.href ?? safeAddress(one.source)),
  );
  const picture = (one: Picture) => `<img src="${escaped(one.source)}" alt="${escaped(one.alt)}">`;
  return {
    text: textOf(document),
    html: htmlOf(document, { ...STORED, picture }),
    source: source.replace(DATA, ''),
  };
}

/** `replace` is asked about the same texts in the same order, whatever it answers. */
const editingTexts =
  (replace: (text: MailText) => string | undefined): Edit =>
  (given, depth) => {
    let part = given;
    const headers = given.headers.map((header) => {
      const routes =
        depth === 0 && !isOfTheBody(header) && !/^(subject|thread-topic)$/.test(header.key);
      const text = replace({ text: valueOf(header), routes });
      return text === undefined ? header : headerLine(header.line.split(':', 1)[0] ?? '', text);
    });
    if (headers.some((header, at) => header !== given.headers[at])) part = { ...part, headers };
    for (const key of ['name', 'location', 'hidden'] as const) {
      const text = given[key] && replace({ text: given[key] });
      if (text) part = { ...part, [key]: key === 'name' ? text : undefined };
    }
    if (given.children.length > 0 || isEnclosedMail(given) || !/^(text|message)\//.test(given.type))
      return part;
    const source = textIn(given);
    const plain = given.type === 'text/calendar' ? source.replace(/\n[ \t]/g, '') : source;
    const text = replace(given.type === 'text/html' ? htmlText(source) : { text: plain });
    return text === undefined ? part : withText(part, text);
  };

async function rewritten(path: string, edit: Edit): Promise<Buffer | undefined> {
  const bytes = await readFile(path);
  const result = await editedFile(bytes, edit, 0);
  return result === bytes ? undefined : result;
}

export async function textsOf(path: string): Promise<MailText[]> {
  const texts: MailText[] = [];
  await rewritten(
    path,
    editingTexts((text) => void texts.push(text)),
  );
  return texts;
}

/** `replacements` stand where `textsOf` listed their texts. */
export function withTexts(path: string, replacements: (string | undefined)[]) {
  let at = 0;
  return rewritten(
    path,
    editingTexts(() => replacements[at++]),
  );
}

/**
 * Puts `notice` in the place of each file that has one of these digests. Undefined if none has.
 * Redacting may have changed a text file's bytes, so that is also known by its `textName`.
 */
export function withoutFiles(path: string, digests: string[], notice: string, textName?: string) {
  const isGone = (content: Buffer) => content.length > 0 && digests.includes(digestOf(content));
  return rewritten(path, (part) => {
    if (
      isGone(part.content) ||
      (textName && part.name === textName && part.type.startsWith('text/'))
    ) {
      const { headers, name = 'file' } = part;
      return textPart('text/plain', notice, {
        headers,
        name: `${name}.txt`,
        disposition: 'attachment',
      });
    }
    if (part.type !== 'text/html') return part;
    const source = textIn(part);
    const html = source.replace(DATA, (whole, data: string) =>
      isGone(Buffer.from(data, 'base64')) ? '' : whole,
    );
    return html === source ? part : withText(part, html);
  });
}
