import { once } from 'node:events';
import type { Server } from 'node:http';
import type { Config } from '../config.ts';
import { errorCode } from '../errors.ts';
import { SECOND } from '../time.ts';

const DRAIN_LIMIT = 25 * SECOND;

export async function listen(server: Server, { PORT, HOST }: Config): Promise<void> {
  server.listen(typeof PORT === 'string' ? { path: PORT } : { port: PORT, host: HOST });
  await once(server, 'listening').catch((cause: unknown) => {
    if (errorCode(cause) === 'EADDRINUSE') throw new Error(`PORT ${PORT} is already in use`);
    throw new Error(`Cannot listen on HOST ${HOST}, PORT ${PORT}`, { cause });
  });
}

/** Takes no more connections, and lets the requests that are under way finish. */
export async function drain(server: Server): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  // A kept-alive connection becomes idle only when its request has been answered.
  const idle = setInterval(() => server.closeIdleConnections(), 50);
  const limit = setTimeout(() => server.closeAllConnections(), DRAIN_LIMIT);
  await closed;
  clearInterval(idle);
  clearTimeout(limit);
}
