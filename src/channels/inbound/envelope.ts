/** What a message's headers say. */
import { isUtf8 } from 'node:buffer';
import { simpleParser, type AddressObject } from 'mailparser';
import { addressesIn, type Party } from '../../platform/mail/addresses.ts';
import { OWN_MAIL_HEADER } from '../../platform/mail/transport.ts';
import { clipped, storable } from '../../platform/util/text.ts';
import { isEmail } from '../../platform/web/fields.ts';
import { decoded } from '../mime/charsets.ts';
import type { Part } from '../mime/parts.ts';
import { isOfTheBody } from '../mime/writing.ts';
import { isRedirected } from './automatic.ts';
import { Headers } from './headers.ts';
import type { Envelope } from './incoming.ts';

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

/** Bytes that are not UTF-8 are read as the message's text is. */
function parsedHead({ headers, params }: Part) {
  const lines = headers
    .filter((header) => !isOfTheBody(header))
    .map(({ line }) => Buffer.from(line, 'latin1'))
    .map((line) =>
      decoded(line, isUtf8(line) || /^utf/i.test(params.charset ?? '') ? '' : params.charset),
    );
  return simpleParser(Buffer.from(`${lines.join('\r\n')}\r\n\r\n`));
}

export async function envelopeOf(message: Part): Promise<Envelope> {
  const [mail, headers] = [await parsedHead(message), new Headers(message.headers)];
  const idsIn = (name: string) =>
    (
      headers
        .all(name)
        .join()
        .match(/<[^<>\s]+>/g) ?? []
    ).map((id) => storable(clipped(id, 400)));
  const [from = localAccountIn(headers)] = partiesOf(mail.from);
  const references = [...new Set([...idsIn('in-reply-to'), ...idsIn('references').reverse()])];
  const lists = headers.all('list-post', 'x-beenthere', 'mailing-list').flatMap(addressesIn);
  const sentAt = new Date(headers.get('date') ?? '');
  return {
    redirected: isRedirected(headers),
    sentByDesk: headers.get(OWN_MAIL_HEADER)?.trim(),
    sentAt: sentAt.getUTCFullYear() > 1970 && sentAt.getUTCFullYear() < 9999 ? sentAt : undefined,
    from,
    subject: storable(mail.subject ?? '')
      .replace(/\p{Cc}+/gu, ' ')
      .trim(),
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
