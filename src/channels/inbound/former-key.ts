/**
 * The key by which the first release told a message that it had taken in. It hashes the text as that
 * release read it, so nothing here may change.
 */
import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { compile } from 'html-to-text';
import iconv from 'iconv-lite';
import { simpleParser, type ParsedMail } from 'mailparser';
import { digest } from '../../platform/util/secrets.ts';
import { storable } from '../../platform/util/text.ts';
import { isEmail } from '../../platform/web/fields.ts';
import { digestOf } from '../mime/parts.ts';
import { Headers } from './headers.ts';

const htmlAsText = compile({
  wordwrap: false,
  limits: { maxDepth: 200 },
  selectors: [
    { selector: 'img', format: 'skip' },
    {
      selector: 'a',
      options: { hideLinkHrefIfSameAsText: true, linkBrackets: ['<', '>'], noAnchorUrl: true },
    },
    {
      selector: 'p.MsoNormal',
      format: 'paragraph',
      options: { leadingLineBreaks: 1, trailingLineBreaks: 1 },
    },
    { selector: 'tr', format: 'block', options: { leadingLineBreaks: 1, trailingLineBreaks: 1 } },
    ...['td', 'th'].map((selector) => ({
      selector,
      format: 'inlineSurround',
      options: { prefix: '', suffix: ' ' },
    })),
    ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((selector) => ({
      selector,
      options: { uppercase: false },
    })),
  ],
});

const parse = (raw: Buffer) =>
  simpleParser(raw, {
    skipHtmlToText: true,
    skipTextToHtml: true,
    skipImageLinks: true,
    skipTextLinks: true,
  });

/** The plain part, unless the message's beginning is only in its HTML. */
function bodyOf({ text = '', html }: ParsedMail): string {
  const converted = html ? htmlAsText(html) : '';
  const letters = (some: string) => some.replace(/<[^<>]*>|\P{L}/gu, '');
  const [plain, rich] = [letters(text), letters(converted)];
  const lacking =
    plain === '' || (rich.length > 1.5 * plain.length && !plain.includes(rich.slice(0, 12)));
  return storable((lacking && converted) || text)
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\ufeff]/g, ' ')
    .replace(/\n(?: *\n){2,}/g, '\n\n');
}

/** Old programs send Windows-1252 without saying so. Read as that, such bytes are not lost. */
async function readWords(raw: Buffer, mail: ParsedMail) {
  const wordsOf = (parsed: ParsedMail) => ({ subject: parsed.subject ?? '', body: bodyOf(parsed) });
  const words = wordsOf(mail);
  const type = new Headers(mail.headerLines).get('content-type') ?? '';
  const undeclared = !/charset/i.test(type) || /us-ascii|utf-?8/i.test(type);
  if (/utf-7/i.test(type))
    return { ...words, body: iconv.decode(Buffer.from(words.body), 'utf-7') };
  if (!(words.subject + words.body).includes('\uFFFD')) return words;

  const relabelled = raw
    .toString('latin1')
    .replace(
      /^(content-type:\s*text\/(?:plain|html))(;\s*charset="?(?:us-ascii|utf-?8)"?|(?=\s*$))/gim,
      '$1; charset=windows-1252',
    );
  const better = (first: string, second: string) =>
    first.includes('\uFFFD') && !/[ÃÂ][\u0080-\u00bf]|â€/.test(second) ? second : first;
  const recoded = isUtf8(raw)
    ? words
    : wordsOf(await parse(Buffer.from(iconv.decode(raw, 'windows-1252'))));
  const body = better(words.body, bodyOf(await parse(Buffer.from(relabelled, 'latin1'))));
  return {
    subject: better(words.subject, recoded.subject),
    body: undeclared ? better(body, recoded.body) : body,
  };
}

export async function formerKeyOf(path: string): Promise<string> {
  const raw = await readFile(path);
  const mail = await parse(raw).catch(() => undefined);
  if (!mail) return digestOf(raw);
  const { subject, body } = await readWords(raw, mail);
  const from = mail.from?.value
    .flatMap((entry) => entry.group ?? entry)
    .find(({ address = '' }) => isEmail(address) && address.length <= 200);
  return digest(
    JSON.stringify([
      mail.messageId,
      new Headers(mail.headerLines).get('date'),
      from?.address,
      storable(subject)
        .replace(/\p{Cc}+/gu, ' ')
        .trim(),
      body.trim(),
      mail.attachments.map(({ content }) => digestOf(content)),
    ]),
  );
}
