import type { Config } from '../config.ts';
import { t, type Message } from '../messages/message.ts';

/** `promise` if the desk sends mail, and otherwise what becomes of `mail`. */
export function mailPromise({ SMTP_URL }: Config, promise: Message, mail: Message): Message {
  return SMTP_URL
    ? promise
    : t('{mail} waits in the outbox, because this desk sends no mail yet.', { mail });
}
