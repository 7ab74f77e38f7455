import { z } from 'zod';
import { isPrivateUrl } from '../../platform/config.ts';
import { mailboxIn } from '../../platform/mail/addresses.ts';
import { sender } from '../../platform/mail/transport.ts';
import type { Services } from '../../platform/services.ts';
import { line, required } from '../../platform/web/fields.ts';
import { mailboxList, type MailboxRow } from './procedures.ts';

export const SIGN_INS = {
  password: 'A password',
  microsoft: 'Microsoft 365',
  google: 'Google',
  other: 'Another OAuth 2 provider',
} as const;

const endpoint = (label: string) =>
  line(label, 500).refine(
    (text) => !text || (URL.canParse(text) && /^http/.test(text) && isPrivateUrl(text)),
    'Enter an https address',
  );

/** How to reach a mailbox. It is stored as JSON. */
export const accountForm = z.object({
  host: required(line('server', 255), 'Enter the server’s name'),
  port: z.coerce
    .number('Enter a port')
    .int('Enter a port')
    .min(1, 'Enter a port')
    .max(65_535, 'Enter a port'),
  username: line('user name', 254),
  folder: required(line('folder', 200), 'Enter a folder'),
  doneFolder: required(line('folder', 200), 'Enter a folder'),
  signIn: z.enum(Object.keys(SIGN_INS) as (keyof typeof SIGN_INS)[], 'Choose how to sign in'),
  clientId: line('client id', 300),
  tenant: line('tenant', 100).refine(
    (text) => /^[\w.-]*$/.test(text),
    'Enter the tenant’s id or domain',
  ),
  authorizeUrl: endpoint('authorisation address'),
  exchangeUrl: endpoint('token address'),
  scope: line('scope', 500),
});

export interface Secrets {
  /** The password, or the OAuth client's secret. */
  secret: string;
  refreshToken?: string;
  accessToken?: string;
  expiresAt?: number;
}

/** A message that the server would not hand over. It stays in the folder, and is asked for again. */
export interface Skipped {
  uid: number;
  tries: number;
  /** Milliseconds since 1970. */
  dueAt: number;
}

export type Mailbox = Omit<MailboxRow, 'skipped'> & {
  settings: z.output<typeof accountForm>;
  keys: Secrets;
  skipped: Skipped[];
};

export async function loadMailboxes({ db }: Services): Promise<Mailbox[]> {
  const { mailboxes } = await db.call(mailboxList, {});
  return mailboxes.map((row) => ({
    ...row,
    settings: accountForm.parse(JSON.parse(row.account)),
    keys: JSON.parse(row.secrets) as Secrets,
    skipped: JSON.parse(row.skipped) as Skipped[],
  }));
}

export const userOf = ({ settings, address }: Mailbox) => settings.username || address;

/** The addresses at which the desk sends and receives. */
export async function ownAddresses(services: Services): Promise<string[]> {
  const from = sender(services.config);
  const sending = typeof from === 'string' ? (mailboxIn(from) ?? from) : from.address;
  return [sending, ...(await loadMailboxes(services)).map(({ address }) => address)];
}
