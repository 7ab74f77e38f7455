import type { Config } from '../config.ts';
import { linked } from '../web/plain-text.ts';
import { Templates } from '../web/templates.ts';
import type { Mail } from './transport.ts';

/** A mail's words, apart from its looks. */
export interface Letter {
  subject: string;
  text: string;
  /** What a person wrote. */
  quote?: string | null;
  action?: { label: string; url: string };
  footer?: string;
}

export function letterRenderer({ COMPANY_NAME: company }: Config): (letter: Letter) => Mail {
  const render = new Templates().renderer({ company, linked });
  return (letter) => {
    const { subject, text, quote, action, footer } = letter;
    const parts = [
      text,
      quote,
      action && `${action.label}: ${action.url}`,
      `-- \n${footer ?? company}`,
    ];
    return {
      subject,
      text: parts.filter(Boolean).join('\n\n'),
      html: render('mail/letter', letter),
    };
  };
}
