import type { SendMailOptions } from 'nodemailer';
import { baseUrl, type Config } from '../config.ts';
import { SECOND } from '../time.ts';

export type Mail = SendMailOptions;

export interface MailTransport {
  send(mail: Mail): Promise<void>;
  verify(): Promise<void>;
}

export function sender(config: Config): string | { name: string; address: string } {
  const { hostname } = new URL(baseUrl(config));
  const domain = /[a-z]/.test(hostname) && !hostname.includes(':') ? hostname : 'localhost';
  return config.MAIL_FROM ?? { name: config.COMPANY_NAME, address: `helpdesk@${domain}` };
}

/** Undefined when no SMTP server is set. */
export function smtpTransport(
  config: Config,
  tokenFor?: (user: string) => Promise<string>,
): MailTransport | undefined {
  if (!config.SMTP_URL) return undefined;
  const url = new URL(config.SMTP_URL);
  const defaults = {
    connectionTimeout: 10 * SECOND,
    greetingTimeout: 10 * SECOND,
    socketTimeout: 60 * SECOND,
  };
  for (const [name, value] of Object.entries(defaults)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  }
  const user = decodeURIComponent(url.username);
  async function connect() {
    const { createTransport } = await import('nodemailer');
    if (!user || url.password || !tokenFor)
      return createTransport(url.href, { from: sender(config) });
    const auth = { type: 'OAuth2' as const, user, accessToken: await tokenFor(user) };
    return createTransport(
      { url: url.href.replace(`${url.username}@`, ''), auth },
      { from: sender(config) },
    );
  }
  return {
    async send(mail) {
      // Says that no person wrote it, so that nothing answers it automatically.
      const automatic = { 'Auto-Submitted': 'auto-generated', 'X-Auto-Response-Suppress': 'All' };
      await (
        await connect()
      ).sendMail({ ...mail, headers: { ...automatic, ...(mail.headers as object) } });
    },
    async verify() {
      await (await connect()).verify();
    },
  };
}

/** Whether the server refused this very message for good, rather than being down or busy. */
export function isRejection(error: unknown): boolean {
  const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
  return (
    responseCode === 552 || (responseCode >= 500 && (command === 'RCPT TO' || command === 'DATA'))
  );
}
