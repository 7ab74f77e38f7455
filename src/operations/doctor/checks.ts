import { mkdir, mkdtemp, rm, statfs } from 'node:fs/promises';
import { join } from 'node:path';
import { withMailbox } from '../../channels/mailboxes/imap.ts';
import { loadMailboxes } from '../../channels/mailboxes/mailboxes.ts';
import { smtpTokens } from '../../channels/mailboxes/oauth.ts';
import { directoryDomain, withDirectory } from '../../people/directory/connection.ts';
import { DirectoryReader, type Entry } from '../../people/directory/entries.ts';
import { mappedGroups } from '../../people/directory/sync.ts';
import { discover } from '../../people/sign-in/oidc.ts';
import { baseUrl, isPrivateUrl, type Config } from '../../platform/config.ts';
import { causes } from '../../platform/errors.ts';
import { checkScanner } from '../../platform/files/scanning/checking.ts';
import { withToolkit } from '../../platform/files/toolkit.ts';
import { smtpTransport } from '../../platform/mail/transport.ts';
import { loadLanguages } from '../../platform/messages/languages.ts';
import type { Services } from '../../platform/services.ts';
import { counted } from '../../platform/util/text.ts';
import { MINUTE } from '../../platform/util/time.ts';
import {
  DATABASE,
  DIRECTORY,
  MAILBOX,
  network,
  PICTURES,
  SCANNER,
  SMTP,
  type Advice,
} from './advice.ts';
import { checkBindings } from './bindings.ts';
import { databaseDescribe } from './procedures.ts';

export interface Check {
  name: string;
  advice: Advice;
  /** Says what it found, and anything that is unwise; nothing when that part is not set up. */
  run(): Promise<(string | false)[] | undefined> | (string | false)[] | undefined;
}

async function dataFolder({ DATA_DIR }: Config) {
  await mkdir(DATA_DIR, { recursive: true, mode: 0o700 });
  await rm(await mkdtemp(join(DATA_DIR, 'doctor-')), { recursive: true });
  const { bavail, bsize } = await statfs(DATA_DIR);
  const free = (bavail * bsize) / 1e9;
  return [
    `${DATA_DIR} can be written, and has ${free.toFixed(1)} GB free`,
    free < 1 && 'Free some space soon.',
  ];
}

async function database({ db }: Services) {
  const { version, snapshots } = (await db.call(databaseDescribe, {})).database;
  const advice =
    'Readers wait for writers. Run: ALTER DATABASE CURRENT SET READ_COMMITTED_SNAPSHOT ON';
  return [version.split('\n')[0]?.trim() ?? '', !snapshots && advice];
}

async function pictures() {
  const version = await withToolkit(async (sharp) => {
    const create = { width: 1, height: 1, channels: 3, background: 'white' } as const;
    await sharp({ create }).webp().toBuffer();
    return sharp.versions.sharp;
  }).catch((error: unknown) => {
    // sharp's own message is a page of instructions.
    throw new Error(causes(error)[0]?.message.split('\n')[0]);
  });
  return [`sharp ${version} makes a picture`];
}

async function readDirectory(config: Config, groups: string[]) {
  const entries = await withDirectory(config, 2 * MINUTE, (client) =>
    new DirectoryReader(client, config, new Date()).everyone(groups),
  );
  if (entries.length === 0) throw new Error('The directory listed nobody');
  return entries;
}

function directory(entries: Entry[]) {
  const silent = entries.filter(({ enabled, email }) => enabled && !email).length;
  return [
    `${counted(entries.length, 'account')} found`,
    silent > 0 &&
      `${counted(silent, 'enabled account has', 'enabled accounts have')} no mail address.`,
  ];
}

function windows(config: Config) {
  const {
    WINDOWS_AUTH_HEADER,
    WINDOWS_AUTH_DOMAINS: domains,
    WINDOWS_AUTH_SECRET: secret,
    LDAP_URL,
  } = config;
  if (!WINDOWS_AUTH_HEADER && (secret || domains.length > 0)) {
    throw new Error(
      'It is off, because WINDOWS_AUTH_HEADER is not set. Set that to the header in which the proxy names the user',
    );
  }
  if (!WINDOWS_AUTH_HEADER) return undefined;
  const dns = directoryDomain(config);
  return [
    `takes ${WINDOWS_AUTH_HEADER} for ${domains.map((names) => names.join(' = ')).join(', ')}`,
    secret !== undefined &&
      secret.length < 20 &&
      'WINDOWS_AUTH_SECRET is short. Use 20 random characters or more.',
    domains.some((names) => names.length < 2) &&
      'IIS sends a domain’s short name and Apache its DNS name. List both, as CORP=corp.example.',
    Boolean(LDAP_URL) &&
      !domains[0]?.includes(dns) &&
      `The first of WINDOWS_AUTH_DOMAINS is taken to be the directory’s, ${dns}.`,
    !LDAP_URL &&
      'Without LDAP_URL, disabling an account in Windows does not end its open sessions here.',
  ];
}

function address(config: Config) {
  const exposed =
    !['127.0.0.1', 'localhost', '::1'].includes(config.HOST) || config.TRUSTED_PROXIES.length > 0;
  return [
    baseUrl(config),
    exposed &&
      !config.BASE_URL &&
      'Set BASE_URL to the address that people use, or links in mail won’t work.',
    !isPrivateUrl(baseUrl(config)) &&
      'Passwords cross the network unencrypted. Put a proxy with TLS in front.',
  ];
}

/** They need no database, so they are checked without one too. */
async function languages(config: Config, services: Promise<Services>) {
  const opened = await services.catch(() => undefined);
  const { tags, faults } = opened?.languages ?? (await loadLanguages(config));
  const [standard, ...others] = tags;
  const loaded = [`${standard} (the default)`, ...others].join(', ');
  return [`${loaded} loaded`, ...faults];
}

async function mailboxes(services: Services) {
  const active = (await loadMailboxes(services)).filter((mailbox) => mailbox.active);
  for (const mailbox of active) {
    await withMailbox(services, mailbox, () => Promise.resolve()).catch((cause: unknown) => {
      throw new Error(mailbox.address, { cause });
    });
  }
  return active.length > 0
    ? [`${active.map((mailbox) => mailbox.address).join(', ')} can be read`]
    : undefined;
}

/** `services` rejects when the database can't be opened; the other checks go on without it. */
export function checks(config: Config, services: Promise<Services>): Check[] {
  const denied: Advice = [
    [
      /EACCES|EPERM|EROFS|ENOTDIR|EEXIST/,
      'DATA_DIR must be a folder in which the account that runs Deskhand has Modify rights.',
    ],
  ];
  const groups = () => services.then(mappedGroups, () => []);
  let entries: Entry[] | undefined;
  const transport = smtpTransport(config, async (user) => smtpTokens(await services)(user));
  return [
    { name: 'Address', advice: [], run: () => address(config) },
    { name: 'Data folder', advice: denied, run: () => dataFolder(config) },
    {
      name: 'Database',
      advice: [...denied, ...DATABASE],
      run: async () => database(await services),
    },
    { name: 'Languages', advice: denied, run: () => languages(config, services) },
    { name: 'Pictures', advice: PICTURES, run: pictures },
    { name: 'Virus scanner', advice: SCANNER, run: () => checkScanner(config) },
    {
      name: 'Directory',
      advice: DIRECTORY,
      async run() {
        if (config.LDAP_URL) entries = await readDirectory(config, await groups());
        return entries && directory(entries);
      },
    },
    { name: 'Windows sign-on', advice: [], run: () => windows(config) },
    {
      name: 'OpenID Connect',
      advice: [
        ...network('OIDC_ISSUER'),
        [/./, 'OIDC_ISSUER must be exactly the “issuer” in the provider’s discovery document.'],
      ],
      run: async () =>
        config.OIDC_ISSUER
          ? [`${(await discover(config)).serverMetadata().issuer} answers`]
          : undefined,
    },
    {
      name: 'OpenID bindings',
      advice: [],
      run: () =>
        (config.OIDC_ISSUER ?? config.OIDC_WINDOWS_DOMAIN)
          ? services.then(
              (opened) => checkBindings(opened, entries),
              () => undefined,
            )
          : undefined,
    },
    {
      name: 'SMTP',
      advice: SMTP,
      run: () => transport?.verify().then(() => ['the server takes our connection']),
    },
    { name: 'Mailboxes', advice: MAILBOX, run: () => services.then(mailboxes, () => undefined) },
  ];
}
