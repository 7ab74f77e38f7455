import type { Config } from '../config.ts';

/** `promise` if the desk sends mail, and otherwise what becomes of `mail`. */
export function mailPromise({ SMTP_URL }: Config, promise: string, mail: string): string {
  return SMTP_URL ? promise : `${mail} waits in the outbox, because this desk sends no mail yet.`;
}
