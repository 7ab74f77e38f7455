import { t, type Message, type Words } from '../messages/message.ts';
import { type Services } from '../services.ts';
import { linked } from '../web/plain-text.ts';
import { Templates } from '../web/templates.ts';
import type { Mail } from './transport.ts';

export interface Attachment {
  name: string;
  size: number;
  /** In the mail's body, rather than beside it. */
  shown: boolean;
  read(): Promise<Buffer>;
}

/** Mail servers commonly refuse more, once it is encoded. */
const MAX_BYTES = 15 * 2 ** 20;

/** A mail's words, apart from its looks. */
export interface Email {
  subject: Words;
  text: Words;
  /** What a person wrote. */
  quote?: string | null;
  files?: Attachment[];
  action?: { label: Message; url: string };
  poll?: { question: Message; answers: { label: Message; url: string }[] };
  footer?: Words;
  /** Headers, such as those that thread it. */
  envelope?: Mail;
}

export function emailRenderer({ config, languages: { standard: language } }: Services) {
  const company = config.COMPANY_NAME;
  const say = (words: Words) => language.text(words);
  const link = ({ label, url }: { label: Message; url: string }) => `${say(label)}: ${url}`;
  const render = new Templates(language).renderer({ company, linked, t, say, lang: language.tag });

  return async (email: Email, room = MAX_BYTES): Promise<Mail> => {
    const [attachments, left]: [NonNullable<Mail['attachments']>, string[]] = [[], []];
    for (const [at, file] of (email.files ?? []).entries()) {
      const content = file.size < room && (await file.read().catch(() => undefined));
      if (content)
        attachments.push({
          filename: file.name,
          content,
          cid: file.shown ? `picture-${at}@deskhand` : undefined,
        });
      else left.push(file.name);
      if (content) room -= content.length;
    }
    const { quote, action, poll } = email;
    const missing = say(t('These files are on the ticket: {names}', { names: left }));
    const text = say(email.text) + (left.length > 0 ? `\n\n${missing}` : '');
    const parts = [
      text,
      quote,
      action && link(action),
      poll && [say(poll.question), ...poll.answers.map(link)].join('\n'),
      `-- \n${say(email.footer ?? company)}`,
    ];
    const pictures = attachments.flatMap(({ cid }) => cid ?? []);
    return {
      ...email.envelope,
      subject: say(email.subject),
      attachments,
      text: parts.filter(Boolean).join('\n\n'),
      html: render('platform/mail/email', { ...email, text, pictures }),
    };
  };
}
