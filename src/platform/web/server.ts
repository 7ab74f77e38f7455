import { once } from 'node:events';
import { createServer, IncomingMessage, ServerResponse, type Server } from 'node:http';
import type { Express } from 'express';
import type { Config } from '../config.ts';
import { errorCode } from '../errors.ts';
import { SECOND } from '../util/time.ts';

const DRAIN_LIMIT = 25 * SECOND;
/** Longer than a proxy keeps its idle connections, or it would send a request down a closing one. */
const KEEP_ALIVE = 125 * SECOND;

/**
 * Express changes the prototype of each request and response, which costs V8 all that it has
 * learned of their shape. This server makes them with Express's prototypes from the start.
 */
export function webServer() {
  class WebRequest extends IncomingMessage {}
  class WebResponse extends ServerResponse<WebRequest> {}
  const server = createServer({
    IncomingMessage: WebRequest,
    ServerResponse: WebResponse as typeof ServerResponse,
    keepAliveTimeout: KEEP_ALIVE,
  });

  function handleWith(app: Express): void {
    app.request = Object.setPrototypeOf(WebRequest.prototype, app.request) as Express['request'];
    app.response = Object.setPrototypeOf(
      WebResponse.prototype,
      app.response,
    ) as Express['response'];
    server.on('request', app);
  }
  return { server, handleWith };
}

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
