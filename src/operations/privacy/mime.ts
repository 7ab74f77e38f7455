/** Redacts a raw message, whatever its encodings, so that it can still be read and released. */
import { isUtf8 } from 'node:buffer';
import { convert } from 'html-to-text';
import iconv from 'iconv-lite';
import { simpleParser, type Attachment, type ParsedMail } from 'mailparser';
import { createTransport } from 'nodemailer';
import { escapeHtml } from '../../platform/web/plain-text.ts';
import { redacted, type Redaction } from './matching.ts';

export interface MailRedaction extends Redaction {
  /** Leaves the headers that say who wrote a message, and which ticket it answers. */
  keepsRouting?: boolean;
}

const MAX_NESTING = 5;
const OF_THE_BODY = /^(content-|mime-version)/i;

const parse = (raw: Buffer) =>
  simpleParser(raw, {
    skipHtmlToText: true,
    skipTextToHtml: true,
    skipImageLinks: true,
    skipTextLinks: true,
  });

const decoded = (bytes: Buffer) =>
  isUtf8(bytes) ? bytes.toString() : iconv.decode(bytes, 'windows-1252');

/** Each of these returns what it was given if nothing matches. */
function redactedText(bytes: Buffer, redaction: Redaction): Buffer {
  const text = decoded(bytes);
  const result = redacted(text, redaction);
  return result === text ? bytes : Buffer.from(result);
}

async function redactedHeader(line: string, redaction: MailRedaction): Promise<string> {
  const name = line.slice(0, line.indexOf(':') + 1);
  if (redaction.keepsRouting && !/^(subject|thread-topic):/i.test(name)) return line;
  const raw = decoded(Buffer.from(line.slice(name.length), 'latin1')).replace(/\r?\n/g, '');
  // The parser decodes encoded words only in the headers that it knows.
  const value = raw.includes('=?')
    ? ((await parse(Buffer.from(`Subject:${raw}\r\n\r\n`))).subject ?? '')
    : raw.trim();
  const result = redacted(value, redaction);
  if (result === value) return line;
  return Buffer.from(`${name} ${result.replace(/[\r\n]/g, ' ')}`).toString('latin1');
}

/** The desk shows only a mail's text, so that is all that is kept of HTML which matches. */
function redactedMarkup(html: string, redaction: Redaction): string {
  const text = convert(html, { wordwrap: false, limits: { maxDepth: 200 } });
  const result = redacted(text, redaction);
  return result === text && redaction.find(html).length === 0
    ? html
    : `<pre>${escapeHtml(result)}</pre>`;
}

async function redactedPart(part: Attachment, redaction: MailRedaction, depth: number) {
  const { contentType, cid } = part;
  const filename = part.filename && redacted(part.filename, redaction);
  let { content } = part;
  if (contentType.includes('rfc822') && depth < MAX_NESTING)
    content = await redactedMail(content, { ...redaction, keepsRouting: false }, depth + 1);
  else if (/^(text|message)\//.test(contentType)) content = redactedText(content, redaction);
  const changed = filename !== part.filename || content !== part.content;
  return {
    changed,
    attachment: { filename: filename ?? (false as const), content, contentType, cid },
  };
}

async function read(raw: Buffer): Promise<ParsedMail | undefined> {
  const mail = await parse(raw).catch(() => undefined);
  const isMail = mail?.headerLines.some(({ key }) => /^(from|to|subject|content-type)$/.test(key));
  if (!isMail) return undefined;
  // Old programs send Windows-1252 without saying so.
  return mail?.text?.includes('\uFFFD') && !isUtf8(raw) ? parse(Buffer.from(decoded(raw))) : mail;
}

/** What is not a mail message is redacted as text. */
export async function redactedMail(
  raw: Buffer,
  redaction: MailRedaction,
  depth = 0,
): Promise<Buffer> {
  const mail = await read(raw);
  if (!mail) return redactedText(raw, redaction);

  const before = mail.headerLines.map(({ line }) => line).filter((line) => !OF_THE_BODY.test(line));
  const headers = [];
  for (const line of before) headers.push(await redactedHeader(line, redaction));
  const parts = [];
  for (const part of mail.attachments) parts.push(await redactedPart(part, redaction, depth));
  const text = mail.text && redacted(mail.text, redaction);
  const html = mail.html && redactedMarkup(mail.html, redaction);
  const changed =
    text !== mail.text ||
    html !== mail.html ||
    headers.some((line, at) => line !== before[at]) ||
    parts.some((part) => part.changed);
  if (!changed) return raw;

  const { message } = await createTransport({ streamTransport: true, buffer: true }).sendMail({
    text,
    html: html || undefined,
    // A message that is inline would be read as a part of the text.
    attachments: parts.map(({ attachment }) => ({
      ...attachment,
      contentDisposition: 'attachment',
    })),
  });
  const composed = (message as Buffer).toString('latin1');
  const end = composed.search(/\r?\n\r?\n/);
  const own = composed.slice(0, end).split(/\r?\n(?![ \t])/);
  const head = [...headers, ...own.filter((line) => OF_THE_BODY.test(line))].join('\r\n');
  return Buffer.from(head + composed.slice(end), 'latin1');
}
