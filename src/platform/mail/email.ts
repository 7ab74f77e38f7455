import { baseUrl } from '../config.ts';
import type { Language } from '../messages/language.ts';
import { t, type Message, type Words } from '../messages/message.ts';
import { type Services } from '../services.ts';
import { directionOf } from '../util/text.ts';
import { linked } from '../web/plain-text.ts';
import { Templates } from '../web/templates.ts';
import type { Enclosed } from './formatting.ts';
import { asTyped } from './headers.ts';
import { spaced } from './spacing.ts';
import type { Mail } from './transport.ts';

export interface Attachment {
  name: string;
  size: number;
  /** In the mail's body, rather than beside it. */
  shown: boolean;
  /** Why it may not be sent, which the mail says instead. */
  withheld?: Message;
  /** It may be let through soon, so the mail waits a while. */
  isAwaited?: boolean;
  /** Its place is in `quoteHtml`. A long picture has several there. */
  placed?: { fileId: number; width: number };
  read(): Promise<Buffer>;
}

/** Mail servers commonly refuse more, once it is encoded. */
export const MAX_MAIL_BYTES = 15 * 2 ** 20;

/** A mail's words, apart from its looks. */
export interface Email {
  subject: Words;
  text: Words;
  /** What a person wrote. */
  quote?: string | null;
  /** The same with its formatting, as it is stored. */
  quoteHtml?: string | null;
  /** More that a person wrote, apart from their message. */
  addendum?: { title: Message; text: string };
  files?: Attachment[];
  action?: { label: Message; url: string };
  poll?: { question: Message; answers: { label: Message; url: string }[] };
  footer?: Words;
  /** Headers, such as those that thread it. */
  envelope?: Mail;
}

const mailHelpers = (company: string, language: Language) => ({
  company,
  t,
  lang: language.tag,
  lines: (words: Words) => spaced(linked(language.text(words))),
  direction: (words: Words) => directionOf(language.text(words)) ?? 'ltr',
});

export type MailHelpers = ReturnType<typeof mailHelpers>;

export function emailRenderer({ config, languages: { standard: language } }: Services) {
  const company = config.COMPANY_NAME;
  const say = (words: Words) => language.text(words);
  const link = ({ label, url }: { label: Message; url: string }) => `${say(label)}: ${url}`;
  const render = new Templates(language).renderer(mailHelpers(company, language));
  const { origin } = new URL(baseUrl(config));

  return async (email: Email, room = MAX_MAIL_BYTES): Promise<Mail> => {
    const [attachments, left]: [NonNullable<Mail['attachments']>, string[]] = [[], []];
    const pictures: string[] = [];
    const placed = new Map<number, Enclosed[]>();
    const notes: Message[] = [];
    for (const [at, file] of (email.files ?? []).entries()) {
      if (file.withheld) {
        notes.push(file.withheld);
        continue;
      }
      const content = file.size < room && (await file.read().catch(() => undefined));
      if (!content) {
        left.push(file.name);
        continue;
      }
      room -= content.length;
      const cid = file.shown ? `picture-${at}@deskhand` : undefined;
      attachments.push({ filename: file.name, content, cid });
      if (cid && file.placed) {
        const { fileId, width } = file.placed;
        placed.set(fileId, [...(placed.get(fileId) ?? []), { cid, width }]);
      } else if (cid) pictures.push(cid);
    }
    const { quote, addendum, action, poll } = email;
    const formatted = email.quoteHtml
      ? (await import('./formatting.ts')).forMail(email.quoteHtml, {
          origin,
          pictures: placed,
          absent: say(t('[Picture]')),
        })
      : undefined;
    if (left.length > 0) notes.push(t('These files are on the ticket: {names}', { names: left }));
    const text = [email.text, ...notes].map(say).join('\n\n');
    const parts = [
      text,
      formatted?.text ?? quote,
      addendum && `${say(addendum.title)}\n${addendum.text}`,
      action && link(action),
      poll && [say(poll.question), ...poll.answers.map(link)].join('\n'),
      `-- \n${say(email.footer ?? company)}`,
    ];
    return {
      ...email.envelope,
      subject: asTyped(say(email.subject)),
      attachments,
      text: parts.filter(Boolean).join('\n\n'),
      html: render('platform/mail/email', { ...email, text, pictures, quoteHtml: formatted?.html }),
    };
  };
}
