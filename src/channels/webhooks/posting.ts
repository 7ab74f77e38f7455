import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { request as plainRequest, type IncomingMessage } from 'node:http';
import { request as secureRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import { Explained } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { SECOND } from '../../platform/util/time.ts';
import { isLinkLocal } from './addresses.ts';

/** Trying again would be no use. */
export class Refused extends Explained {}

/** Connects to the very addresses that were checked, so DNS can't answer differently in between. */
export async function post(url: URL, headers: Record<string, string>, body: string): Promise<void> {
  const addresses = await lookup(url.hostname.replace(/^\[|\]$/g, ''), { all: true });
  if (addresses.some(({ address }) => isLinkLocal(address)))
    throw new Refused(t('{host} is a link-local address', { host: url.hostname }));
  const checked: LookupFunction = (_host, _options, done) => done(null, addresses);
  const options = {
    method: 'POST',
    headers,
    lookup: checked,
    autoSelectFamily: true,
    agent: false,
    signal: AbortSignal.timeout(10 * SECOND),
  };
  const request = (url.protocol === 'https:' ? secureRequest : plainRequest)(url, options).end(
    body,
  );
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  response.destroy();

  const status = response.statusCode ?? 0;
  if (status < 300) return;
  const said =
    status < 400
      ? t('It answered {status}, and redirects are not followed', { status })
      : t('It answered {status}', { status });
  throw status >= 500 || status === 408 || status === 429 ? new Explained(said) : new Refused(said);
}
