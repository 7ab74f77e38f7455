import { existsSync, readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { z } from 'zod';
import { parseAddress } from './db/sqlserver/address.ts';
import { isPercentEncoded } from './util/text.ts';
import { isTimeZone } from './util/time.ts';
import { parseDomains } from './windows-domains.ts';

export type Environment = Record<string, string | undefined>;

const list = <T>(item: z.ZodType<T, string>) =>
  z
    .string()
    .transform((text) => text.split(/[\s,;]+/).filter(Boolean))
    .pipe(z.array(item))
    .default([]);

const url = (protocol: RegExp, example: string) =>
  z.url({ protocol, error: `must be an address such as ${example}`, abort: true });

const whole = (min: number, max: number) =>
  z
    .string()
    .refine((text) => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max, {
      error: `must be a whole number from ${min} to ${max}`,
    })
    .transform(Number);

function isNetwork(text: string): boolean {
  const [address = '', bits = '1', ...rest] = text.split('/');
  const widest = isIP(address) === 4 ? 32 : 128;
  return isIP(address) !== 0 && rest.length === 0 && /^[1-9]\d*$/.test(bits) && +bits <= widest;
}

/** TLS, or a connection that never leaves the machine. */
export function isPrivateUrl(address: string): boolean {
  const { protocol, hostname } = new URL(address);
  return protocol === 'https:' || ['127.0.0.1', 'localhost', '[::1]'].includes(hostname);
}

const parsedBy = <T>(read: (text: string) => T) =>
  z.string().transform((text, context) => {
    try {
      return read(text);
    } catch (error) {
      context.addIssue((error as Error).message);
      return z.NEVER;
    }
  });

function languageTag(text: string): string {
  try {
    return new Intl.Locale(text.replaceAll('_', '-')).baseName;
  } catch {
    throw new Error('must be a language tag such as de or pt-BR');
  }
}

const domains = list(
  z
    .string()
    .regex(/^[^@]+$/, 'must list domains such as example.com')
    .toLowerCase(),
);

/** `.env.example` explains each of these. */
export const settings = z.object({
  PORT: z
    .union([z.string().startsWith('\\\\.\\pipe\\'), whole(0, 65535)], {
      error: 'must be a whole number from 0 to 65535, or a named pipe',
    })
    .default(3000),
  HOST: z.string().default('127.0.0.1'),
  BASE_URL: url(/^https?$/, 'https://help.example.com')
    .refine((text) => /^https?:\/\/[^/?#@]+[\w/.~-]*$/i.test(text), {
      error: 'may hold a host, a port and a plain path, and nothing else',
    })
    .transform((text) => new URL(text).href.replace(/\/+$/, ''))
    .optional(),
  TRUSTED_PROXIES: list(
    z.string().refine(isNetwork, 'must list IP addresses or ranges such as 10.0.0.0/24'),
  ),
  DATA_DIR: z
    .string()
    .prefault('./data')
    .transform((path) => resolve(path)),
  DATABASE_URL: parsedBy(parseAddress).optional(),
  MAX_FILE_MB: whole(1, 2000).default(25),
  BLOCKED_FILE_TYPES: z
    .string()
    .default('exe com scr msi bat cmd vbs hta lnk pif')
    .transform((text) => text.toLowerCase().match(/\w+/g) ?? ([] as string[])),
  CLAMD_URL: z
    .string()
    .refine((text) => /^(tcp:\/\/[^/?#@]+\/?|unix:\/.+)$/.test(text) && URL.canParse(text), {
      error: 'must be an address such as tcp://127.0.0.1:3310 or unix:/run/clamav/clamd.ctl',
    })
    .optional(),
  COMPANY_NAME: z.string().max(100, 'must be 100 characters or fewer').default('Deskhand'),
  TIME_ZONE: z
    .string()
    .refine(isTimeZone, 'must be a named time zone such as Europe/London')
    .default(() => Intl.DateTimeFormat().resolvedOptions().timeZone),
  DEFAULT_LANGUAGE: parsedBy(languageTag).default('en'),
  CURRENCY: z
    .string()
    .toUpperCase()
    .refine(
      (code) => Intl.supportedValuesOf('currency').includes(code),
      'must be a code such as EUR',
    )
    .default('USD'),
  SESSION_SECRET: z.string().min(32, 'must be at least 32 characters').optional(),
  SESSION_HOURS: whole(1, 24 * 90).default(12),
  SIGN_UP_DOMAINS: domains,
  WINDOWS_AUTH_HEADER: z
    .string()
    .regex(/^[\w-]+$/, 'must be the name of a header')
    .toLowerCase()
    .optional(),
  WINDOWS_AUTH_DOMAINS: parsedBy(parseDomains).default([]),
  WINDOWS_AUTH_SECRET: z.string().optional(),
  LDAP_URL: url(/^ldaps?$/, 'ldaps://dc1.corp.example').optional(),
  LDAP_BASE_DN: z.string().regex(/dc=/i, 'must be a name such as DC=corp,DC=example').optional(),
  LDAP_BIND_DN: z.string().optional(),
  LDAP_BIND_PASSWORD: z.string().optional(),
  LDAP_CA_FILE: z.string().refine(existsSync, 'must be the path of a certificate file').optional(),
  LDAP_USER_FILTER: z
    .string()
    .regex(/^\(.*\)$/, 'must be an LDAP filter in brackets')
    .default('(&(objectCategory=person)(objectClass=user))'),
  LDAP_SYNC_MINUTES: whole(1, 10_080).default(15),
  OIDC_ISSUER: url(/^https?$/, 'https://login.microsoftonline.com/TENANT/v2.0')
    .refine(isPrivateUrl, 'must be an https address')
    .optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_LABEL: z.string().default('your work account'),
  OIDC_WINDOWS_DOMAIN: z.string().toLowerCase().optional(),
  SMTP_URL: url(/^smtps?$/, 'smtp://user:password@mail.example.com:587')
    .refine(
      (text) => isPercentEncoded(URL.parse(text)?.username ?? ''),
      'must have a % in the user written as %25',
    )
    .optional(),
  MAIL_FROM: z
    .string()
    .regex(/^([^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/, {
      error: 'must be an address, or "Name <address>"',
    })
    .optional(),
  MAIL_DOMAINS: domains,
  ERROR_MAIL_TO: list(z.string().regex(/^[^@]+@[^@]+$/, 'must list mail addresses')),
  BACKUP_DIR: z
    .string()
    .transform((path) => resolve(path))
    .optional(),
  BACKUP_KEEP: whole(1, 3650).default(14),
  API_CALLS_A_MINUTE: whole(1, 1_000_000).default(30_000),
  METRICS_SECRET: z.string().min(16, 'must be at least 16 characters').optional(),
  LOG_LEVEL: z
    .enum(
      ['debug', 'info', 'warn', 'error', 'silent'],
      'must be debug, info, warn, error or silent',
    )
    .default('info'),
  DEMO_PASSWORD: z.string().optional(),
});

export type Config = z.output<typeof settings>;

/** Settings that are no use without others. iisnode's pipe needs no proof of the proxy. */
function missingFellows(config: Config): string[] {
  const proof =
    typeof config.PORT === 'string' ? [] : (['TRUSTED_PROXIES', 'WINDOWS_AUTH_SECRET'] as const);
  const fellows: [keyof Config, (keyof Config)[]][] = [
    ['WINDOWS_AUTH_HEADER', ['WINDOWS_AUTH_DOMAINS', ...proof]],
    ['LDAP_URL', ['LDAP_BASE_DN', 'LDAP_BIND_DN', 'LDAP_BIND_PASSWORD']],
    ['OIDC_ISSUER', ['OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET']],
  ];
  const isSet = (name: keyof Config) => [config[name] ?? []].flat().length > 0;
  return fellows.flatMap(([name, needed]) =>
    needed
      .filter((other) => isSet(name) && !isSet(other))
      .map((other) => `${other}: is needed with ${name}`),
  );
}

/** An empty value counts as unset. */
export function parseConfig(environment: Environment): Config {
  const given = Object.entries(environment)
    .map(([name, value]) => [name, value?.trim()])
    .filter(([, value]) => value);
  const result = settings.safeParse(Object.fromEntries(given));
  const problems = result.success
    ? missingFellows(result.data)
    : result.error.issues.map(({ path, message }) => `${String(path[0])}: ${message}`);
  if (result.success && problems.length === 0) return result.data;
  throw new Error(`Bad setting ${[...new Set(problems)].join('; ')}`);
}

/** The environment, over `.env` in the working directory as Notepad or PowerShell saves it. */
export function readEnvironment(): Environment {
  if (!existsSync('.env')) return process.env;
  const bytes = readFileSync('.env');
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  return { ...parseEnv(text.replaceAll('\r\n', '\n')), ...process.env };
}

/** The address that people use, without a closing slash. */
export function baseUrl({ BASE_URL, HOST, PORT }: Config): string {
  if (BASE_URL) return BASE_URL;
  if (typeof PORT === 'string') return 'http://localhost';
  const host = ['0.0.0.0', '::'].includes(HOST) ? 'localhost' : HOST;
  return `http://${isIP(host) === 6 ? `[${host}]` : host}:${PORT}`;
}

/** The sub-path that the desk is served under; empty at the root. */
export function basePath(config: Config): string {
  return new URL(baseUrl(config)).pathname.replace(/\/$/, '');
}

/** Values that must never reach a log or a mail. */
export function configuredSecrets(config: Config): string[] {
  const smtpPassword = config.SMTP_URL && new URL(config.SMTP_URL).password;
  const named = Object.entries(config).filter(([name]) => /_(SECRET|PASSWORD)$/.test(name));
  return [
    config.DATABASE_URL?.password,
    smtpPassword,
    new URLSearchParams(`p=${smtpPassword ?? ''}`).get('p'),
    ...named.map(([, value]) => value),
  ].filter((secret): secret is string => typeof secret === 'string' && secret !== '');
}
