import { registered } from '../capability.ts';
import type { Email } from '../mail/email.ts';
import { type Message } from '../messages/message.ts';
import type { Services } from '../services.ts';
import type { Role } from '../web/user.ts';
import type { OutboxItem } from './procedures.ts';

/** One kind of mail, as the capability that causes it describes it. */
export interface MailTemplate {
  title: Message;
  /** How the profile page offers to turn it off, and to whom; unset if it can't be. */
  choice?: { label: Message; roles: readonly Role[] };
  /**
   * Undefined when the reader may no longer see what it is about. A preview is shown to managers,
   * so it must hold nothing that signs anyone in.
   */
  compose(item: OutboxItem, mode: 'send' | 'preview'): Promise<Email | undefined>;
  /** The mail server has refused it for good. */
  refused?(item: OutboxItem): Promise<unknown>;
}

export type MailTemplates = Record<string, MailTemplate>;

export function mailTemplates(services: Services): MailTemplates {
  const all = registered(services, 'mail').flatMap((mail) => Object.entries(mail(services)));
  return Object.fromEntries(all);
}
