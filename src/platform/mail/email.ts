import type { Config } from '../config.ts';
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
  subject: string;
  text: string;
  /** What a person wrote. */
  quote?: string | null;
  files?: Attachment[];
  action?: { label: string; url: string };
  poll?: { question: string; answers: { label: string; url: string }[] };
  footer?: string;
  /** Headers, such as those that thread it. */
  envelope?: Mail;
}

export function emailRenderer({ COMPANY_NAME: company }: Config) {
  const render = new Templates().renderer({ company, linked });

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
    const { subject, quote, action, poll } = email;
    const text =
      email.text + (left.length > 0 ? `\n\nThese files are on the ticket: ${left.join(', ')}` : '');
    const parts = [
      text,
      quote,
      action && `${action.label}: ${action.url}`,
      poll &&
        [poll.question, ...poll.answers.map(({ label, url }) => `${label}: ${url}`)].join('\n'),
      `-- \n${email.footer ?? company}`,
    ];
    const pictures = attachments.flatMap(({ cid }) => cid ?? []);
    return {
      ...email.envelope,
      subject,
      attachments,
      text: parts.filter(Boolean).join('\n\n'),
      html: render('platform/mail/email', { ...email, text, pictures }),
    };
  };
}
