import { z } from 'zod';
import { isPrivateUrl } from '../../platform/config.ts';
import { found } from '../../platform/errors.ts';
import { mailboxIn } from '../../platform/mail/addresses.ts';
import { sender } from '../../platform/mail/transport.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { line, oneOf, required } from '../../platform/web/fields.ts';
import { mailboxList, type MailboxRow } from './procedures.ts';

export const SIGN_INS = {
  password: t('A password'),
  microsoft: t('Microsoft 365'),
  google: t('Google'),
  other: t('Another OAuth 2 provider'),
};

const endpoint = (label: Message) =>
  line(label, 500).refine(
    (text) => !text || (URL.canParse(text) && /^http/.test(text) && isPrivateUrl(text)),
    packed(t('Enter an https address')),
  );

const NO_PORT = packed(t('Enter a port'));

/** How to reach a mailbox. It is stored as JSON. */
export const accountForm = z.object({
  host: required(line(t('Server'), 255), t('Enter the server’s name')),
  port: z.coerce.number(NO_PORT).int(NO_PORT).min(1, NO_PORT).max(65_535, NO_PORT),
  username: line(t('User name'), 254),
  folder: required(line(t('Folder'), 200), t('Enter a folder')),
  doneFolder: required(line(t('Folder'), 200), t('Enter a folder')),
  signIn: oneOf(Object.keys(SIGN_INS) as (keyof typeof SIGN_INS)[], t('Choose how to sign in')),
  clientId: line(t('Client id'), 300),
  tenant: line(t('Tenant'), 100).refine(
    (text) => /^[\w.-]*$/.test(text),
    packed(t('Enter the tenant’s id or domain')),
  ),
  authorizeUrl: endpoint(t('Authorisation address')),
  exchangeUrl: endpoint(t('Token address')),
  scope: line(t('Scope'), 500),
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

export const mailboxById = async (services: Services, id: number) =>
  found((await loadMailboxes(services)).find((mailbox) => mailbox.id === id));

/** For views, which never get the secrets. */
export function withoutSecrets(mailbox: Mailbox) {
  const { id, address, queueId, active, settings, problem, checkedAt, skipped } = mailbox;
  const connected = Boolean(mailbox.keys.refreshToken);
  return { id, address, queueId, active, settings, problem, checkedAt, skipped, connected };
}

export const userOf = ({ settings, address }: Mailbox) => settings.username || address;

/** The addresses at which the desk sends and receives. */
export async function ownAddresses(services: Services): Promise<string[]> {
  const from = sender(services.config);
  const sending = typeof from === 'string' ? (mailboxIn(from) ?? from) : from.address;
  return [sending, ...(await loadMailboxes(services)).map(({ address }) => address)];
}
