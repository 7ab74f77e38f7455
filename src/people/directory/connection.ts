import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import type { Client } from 'ldapts';
import type { Config } from '../../platform/config.ts';
import { Explained } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { SECOND } from '../../platform/util/time.ts';

/** The directory could not give a whole answer. `cause` says why. */
export class DirectoryUnavailable extends Explained {
  constructor(cause: unknown) {
    super(t('The directory could not be read'), { cause });
  }
}

/** Windows exports certificates as DER unless told otherwise. */
function authority(file: string): string {
  const bytes = readFileSync(file);
  return bytes.includes('-----BEGIN') ? bytes.toString() : new X509Certificate(bytes).toString();
}

/**
 * Runs `work` on a connection of its own, encrypted and bound as the service account, so there is
 * nothing to recover after an outage. It gives up after `patience` milliseconds.
 */
export async function withDirectory<T>(
  config: Config,
  patience: number,
  work: (client: Client) => Promise<T>,
): Promise<T> {
  const { Client } = await import('ldapts');
  const { LDAP_URL: url = '', LDAP_CA_FILE, LDAP_BIND_DN = '', LDAP_BIND_PASSWORD } = config;
  const { hostname: host, protocol } = new URL(url);
  const tls = {
    host,
    servername: isIP(host) ? undefined : host,
    ca: LDAP_CA_FILE && authority(LDAP_CA_FILE),
  };
  const startsPlain = protocol === 'ldap:';
  const client = new Client({
    url,
    connectTimeout: 4 * SECOND,
    tlsOptions: startsPlain ? undefined : tls,
  });

  async function connected() {
    if (startsPlain) await client.startTLS(tls);
    await client.bind(LDAP_BIND_DN, LDAP_BIND_PASSWORD);
    return work(client);
  }

  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () =>
        reject(
          new Explained(
            t('No answer in {seconds, plural, one {# second} other {# seconds}}', {
              seconds: patience / SECOND,
            }),
          ),
        ),
      patience,
    );
  });
  try {
    return await Promise.race([connected(), deadline]);
  } catch (cause) {
    throw new DirectoryUnavailable(cause);
  } finally {
    clearTimeout(timer);
    void client.unbind().catch(() => undefined);
  }
}

/**
 * ldapts reconnects by itself after a lost connection, without TLS or credentials, so every
 * operation after the first asks this first.
 */
export function stillBound(client: Client): Client {
  if (!client.isConnected) throw new Explained(t('The connection was lost'));
  return client;
}

/** The DNS name of the domain that `LDAP_BASE_DN` is in. */
export function directoryDomain({ LDAP_BASE_DN = '' }: Config): string {
  return [...LDAP_BASE_DN.toLowerCase().matchAll(/\bdc=([^,]+)/g)]
    .map(([, label]) => label?.trim())
    .join('.');
}
