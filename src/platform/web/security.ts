import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import type { Express } from 'express';
import helmet from 'helmet';
import type { Config } from '../config.ts';
import { isSecure } from './cookies.ts';

export function secure(app: Express, config: Config): void {
  app.set('trust proxy', config.TRUSTED_PROXIES);
  // An https BASE_URL means that a proxy ends TLS, whether or not it says so in a header.
  if (isSecure(config)) Object.defineProperty(app.request, 'secure', { value: true });

  const setHeaders = helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
        objectSrc: ["'none'"],
      },
    },
    referrerPolicy: { policy: 'same-origin' },
    strictTransportSecurity: isSecure(config) && { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
  });
  // They never change, so helmet is asked once.
  const sample = new ServerResponse(new IncomingMessage(new Socket()));
  setHeaders(sample.req, sample, () => undefined);
  const headers = new Map(Object.entries(sample.getHeaders() as Record<string, string>));
  app.disable('x-powered-by').use((_req, res, next) => {
    res.setHeaders(headers);
    next();
  });
}
