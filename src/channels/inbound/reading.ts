/** Reads a raw message. It stores nothing and fetches nothing. */
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { compile } from 'html-to-text';
import iconv from 'iconv-lite';
import { simpleParser, type AddressObject, type ParsedMail } from 'mailparser';
import { Explained } from '../../platform/errors.ts';
import { addressesIn, type Party } from '../../platform/mail/addresses.ts';
import { foldQuotes, isForward } from '../../platform/mail/quotes.ts';
import { OWN_MAIL_HEADER } from '../../platform/mail/transport.ts';
import { ENGLISH } from '../../platform/messages/language.ts';
import { t } from '../../platform/messages/message.ts';
import { digest } from '../../platform/util/secrets.ts';
import { clipped, storable } from '../../platform/util/text.ts';
import { isEmail } from '../../platform/web/fields.ts';
import { isRedirected, natureOf } from './automatic.ts';
import { Headers } from './headers.ts';
import type { Incoming } from './incoming.ts';

/** The nearest ones, and the first, which names the thread. */
const MAX_REFERENCES = 200;
const DELIVERY_HEADERS = [
  'delivered-to',
  'x-original-to',
  'envelope-to',
  'x-envelope-to',
  'x-forwarded-to',
  'resent-to',
  'x-ms-exchange-inbox-rules-loop',
];

/** Mail is shown as text, so no remote picture can load. */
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

function partiesOf(field: AddressObject | AddressObject[] | undefined): Party[] {
  const entries = [field ?? []]
    .flat()
    .flatMap(({ value }) => value.flatMap((entry) => entry.group ?? entry));
  return entries.flatMap(({ name, address = '' }) =>
    isEmail(address) && address.length <= 254 ? [{ name: storable(name), address }] : [],
  );
}

/** Cron writes `root (Cron Daemon)`, and not every mail server adds its domain. */
function localAccountIn(headers: Headers): Party | undefined {
  const [, account, name = ''] =
    /^ ?([\w.-]{1,64})(?: \((.*)\))? ?$/.exec(headers.get('from') ?? '') ?? [];
  const isProgram = headers.has('x-cron-env', 'auto-submitted');
  return account && isProgram ? { name, address: `${account}@localhost` } : undefined;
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

const ENDINGS: Record<string, string> = {
  'message/rfc822': 'eml',
  'text/calendar': 'ics',
  'text/plain': 'txt',
  'application/ms-tnef': 'dat',
};

const WINMAIL = t(
  '[This mail has a winmail.dat, in which Outlook packs its formatting and files. It is attached as it came.]',
);

/** What the desk adds to its text is in `language`. */
export async function readMail(raw: Buffer, language = ENGLISH): Promise<Incoming> {
  const mail = await parse(raw);
  if (
    !mail.headerLines.some(({ key }) =>
      ['from', 'subject', 'date', 'to', 'content-type'].includes(key),
    )
  ) {
    throw new Explained(t('It is not a mail message'));
  }
  const headers = new Headers(mail.headerLines);
  const words = await readWords(raw, mail);
  const subject = storable(words.subject)
    .replace(/\p{Cc}+/gu, ' ')
    .trim();
  const { text, quoted } = foldQuotes(words.body, subject);

  const enclosed =
    isForward(subject) &&
    mail.attachments.find(({ contentType }) => contentType === 'message/rfc822');
  const inner = enclosed && (await parse(enclosed.content).catch(() => undefined));
  const additions = [
    inner &&
      `From: ${inner.from?.text ?? ''}\nSubject: ${inner.subject ?? ''}\n\n${bodyOf(inner).trim()}`,
    mail.attachments.some(
      ({ contentType, filename }) => /tnef/i.test(contentType) || filename === 'winmail.dat',
    ) && language.text(WINMAIL),
  ];
  const attachments = mail.attachments.map(({ filename, contentType, content }, at) => ({
    name:
      filename ??
      `part-${at + 1}.${ENDINGS[contentType] ?? /^image\/(\w+)/.exec(contentType)?.[1] ?? 'bin'}`,
    named: Boolean(filename),
    content,
  }));
  const idsIn = (name: string) =>
    (
      headers
        .all(name)
        .join()
        .match(/<[^<>\s]+>/g) ?? []
    ).map((id) => clipped(id, 400));
  const contents = attachments.map(({ content }) =>
    createHash('sha256').update(content).digest('hex'),
  );
  const [from = localAccountIn(headers)] = partiesOf(mail.from);
  const references = [...new Set([...idsIn('in-reply-to'), ...idsIn('references').reverse()])];
  const lists = headers.all('list-post', 'x-beenthere', 'mailing-list').flatMap(addressesIn);

  return {
    key: digest(
      JSON.stringify([
        mail.messageId,
        headers.get('date'),
        from?.address,
        subject,
        words.body.trim(),
        contents,
      ]),
    ),
    nature: natureOf(headers, subject, words.body),
    redirected: isRedirected(headers),
    sentByDesk: headers.get(OWN_MAIL_HEADER)?.trim(),
    from,
    subject,
    quoted,
    attachments,
    text: [text, ...additions].filter(Boolean).join('\n\n'),
    replyTo: partiesOf(mail.replyTo),
    recipients: [...partiesOf(mail.to), ...partiesOf(mail.cc)],
    deliveredTo: [...headers.all(...DELIVERY_HEADERS).flatMap(addressesIn), ...lists],
    messageId: idsIn('message-id')[0] ?? '',
    references: references.toSpliced(MAX_REFERENCES - 1, references.length - MAX_REFERENCES),
    threadIndex: Buffer.from(headers.get('thread-index') ?? '', 'base64')
      .subarray(0, 22)
      .toString('base64'),
  };
}
