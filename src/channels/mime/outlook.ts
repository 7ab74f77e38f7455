/** What winmail.dat and .msg files have in common, as the parts of an ordinary message. */
import libmime from 'libmime';
import { calendarOf, type Meeting } from './calendar.ts';
import { charsetOf } from './charsets.ts';
import { partOf, textPart, type Part } from './parts.ts';
import { rtfPart } from './rtf-body.ts';
import { headerLine, written } from './writing.ts';

/** How deep messages are unpacked from one another. */
export const MAX_NESTING = 5;

export interface Item {
  headers: Partial<Record<'From' | 'To' | 'Cc' | 'Subject' | 'Date', string>>;
  text?: string;
  html?: string | Buffer;
  /** That of `html`. */
  codePage?: number;
  compressedRtf?: Buffer;
  meeting?: Meeting;
  files: Part[];
  /** All its text properties. */
  hidden: string;
  isDamaged?: boolean;
}

export const party = (name = '', address = '') =>
  [name && `"${name.replace(/["\\]/g, '')}"`, address.includes('@') && `<${address}>`]
    .filter(Boolean)
    .join(' ');

export function filePart(content: Buffer, name?: string, type?: string, cid?: string): Part {
  const known = /^[\w.+-]+\/[\w.+-]+$/.test(type ?? '') && !/^multipart/i.test(type ?? '');
  return partOf(known && type ? type.toLowerCase() : libmime.detectMimeType(name ?? 'bin'), {
    content,
    name: name || undefined,
    disposition: 'attachment',
    cid: cid?.replace(/^<|>$/g, ''),
  });
}

export const enclosedPart = (message: Part, name = 'message') =>
  filePart(written(message), `${name.replace(/\.(msg|eml)$/i, '')}.eml`, 'message/rfc822');

function htmlPart({ html, codePage }: Item): Part | undefined {
  if (typeof html === 'string') return textPart('text/html', html);
  const charset = codePage ? charsetOf(codePage) : undefined;
  return html && partOf('text/html', { content: html, params: { charset } });
}

export function messageOf(item: Item): Part {
  const { text, compressedRtf, meeting } = item;
  const rich = htmlPart(item) ?? (compressedRtf && rtfPart(compressedRtf));
  const versions = [text && textPart('text/plain', text), rich].flatMap((one) => one || []);
  const invitation = meeting && calendarOf(meeting);
  return partOf('multipart/mixed', {
    headers: Object.entries(item.headers).flatMap(([name, value]) =>
      value ? headerLine(name, value) : [],
    ),
    children: [
      versions.length > 0
        ? partOf('multipart/alternative', { children: versions })
        : textPart('text/plain', ''),
      ...item.files,
      ...(invitation ? [textPart('text/calendar', invitation)] : []),
    ],
    hidden: item.hidden,
    isDamaged: item.isDamaged === true || Boolean(compressedRtf && !rich),
  });
}
