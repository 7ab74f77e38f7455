import type { SendMailOptions } from 'nodemailer';
import { baseUrl, type Config } from '../config.ts';
import { SECOND } from '../util/time.ts';

export type Mail = SendMailOptions;

export interface MailTransport {
  send(mail: Mail): Promise<void>;
  verify(): Promise<void>;
}

/** Marks the desk's own mail, so that it is known if it comes back, whatever was rewritten. */
export const OWN_MAIL_HEADER = 'x-deskhand-sender';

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
      // Says that no person wrote it, so that nothing answers it. `All` would withhold bounces too.
      const automatic = {
        'Auto-Submitted': 'auto-generated',
        'X-Auto-Response-Suppress': 'DR, RN, NRN, OOF, AutoReply',
        [OWN_MAIL_HEADER]: new URL(baseUrl(config)).host,
      };
      await (
        await connect()
      ).sendMail({ ...mail, headers: { ...automatic, ...(mail.headers as object) } });
    },
    async verify() {
      await (await connect()).verify();
    },
  };
}

/** Refusals with a permanent code that are about the desk's account, and pass or can be mended. */
const ACCOUNT_REFUSALS = [
  // Sending quotas: Google's, then Exchange's for a day, a tenant and an account that is blocked.
  /\b5\.(4\.5|1\.90|7\.23[23]|7\.70[58]|7\.750|1\.8)\b/,
  /Submission\.?(Exception|Quota)|SendAsDenied|\b5\.(2\.252|7\.60|7\.57|7\.139)\b/i,
  /\b(sending|send|sender|relay|daily|hourly|rate)\b.{0,20}\b(quota|limit)|too many (messages|e?mails)/i,
  // A recipient's full mailbox is 5.2.2, so a quota under a policy code is the sender's.
  /\b5\.7\.\d+\b.*\b(quota|limit) exceeded|unusual sending activity|sending (is )?(paused|suspended)/i,
  /exceeded the max (e?mails|defers)|authentication (is )?required|not authenticated/i,
];

/** Whether the server refused this very message for good, rather than being down or over a quota. */
export function isRejection(error: unknown): boolean {
  const {
    responseCode = 0,
    command,
    response = '',
  } = error as { responseCode?: number; command?: string; response?: string };
  const aboutSize = /\b5\.(3\.4|2\.3)\b|size/i.test(response);
  if (!aboutSize && ACCOUNT_REFUSALS.some((pattern) => pattern.test(response))) return false;
  return (
    responseCode === 552 || (responseCode >= 500 && (command === 'RCPT TO' || command === 'DATA'))
  );
}
