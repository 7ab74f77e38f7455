import { createRequire } from 'node:module';
import type { config } from 'mssql';
import { isPercentEncoded } from '../../util/text.ts';

const FORMS =
  'use mssql://user:password@host:1433/database, or ' +
  '"Server=host;Database=name;User Id=user;Password=secret"';

const INTEGRATED =
  'Integrated Security is not supported, because the driver cannot use the identity of the ' +
  'process. Give a Windows account as "User Id=DOMAIN\\name;Password=…", or use a SQL login';

function flag(url: URL, name: string, fallback: boolean): boolean {
  const value = url.searchParams.get(name)?.toLowerCase() ?? String(fallback);
  if (value !== 'true' && value !== 'false') throw new Error(`${name} must be true or false`);
  return value === 'true';
}

function fromUrl(address: string): config {
  if (!URL.canParse(address) || !isPercentEncoded(address))
    throw new Error(`${FORMS}; percent-encode the password`);
  const url = new URL(address);
  const known = ['encrypt', 'trustServerCertificate', 'instance'];
  const unknown = [...url.searchParams.keys()].find((name) => !known.includes(name));
  if (unknown) throw new Error(`"${unknown}" is not one of the options ${known.join(', ')}`);

  const [user = '', domain] = decodeURIComponent(url.username).split('\\').reverse();
  const instanceName = url.searchParams.get('instance') ?? undefined;
  return {
    server: url.hostname.replace(/^\[|\]$/g, ''),
    port: instanceName ? undefined : Number(url.port || 1433),
    database: decodeURIComponent(url.pathname.slice(1)),
    user,
    domain,
    password: decodeURIComponent(url.password),
    options: {
      instanceName,
      encrypt: flag(url, 'encrypt', true),
      trustServerCertificate: flag(url, 'trustServerCertificate', false),
    },
  };
}

function fromConnectionString(address: string): config {
  // Loaded here, so that a desk on SQLite starts without the driver.
  const mssql = createRequire(import.meta.url)('mssql') as typeof import('mssql');
  try {
    return mssql.ConnectionPool.parseConnectionString(address);
  } catch {
    // The parser's own message can quote the password.
    throw new Error(FORMS);
  }
}

/** Reads a URL or an ADO.NET connection string. No error repeats the password. */
export function parseAddress(address: string): config {
  const trusted = /(^|[;?&])\s*(integrated[ _]?security|trusted_connection)\s*=\s*(true|yes|sspi)/i;
  if (trusted.test(address)) throw new Error(INTEGRATED);

  const parsed = /^mssql:\/\//i.test(address) ? fromUrl(address) : fromConnectionString(address);
  if (!parsed.server) throw new Error(`no server is named; ${FORMS}`);
  if (!parsed.database) throw new Error(`no database is named; ${FORMS}`);
  return parsed;
}
