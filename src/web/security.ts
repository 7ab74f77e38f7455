import type { Express } from 'express';
import helmet from 'helmet';
import type { Config } from '../config.ts';
import { isSecure } from './cookies.ts';

export function secure(app: Express, config: Config): void {
  app.set('trust proxy', config.TRUSTED_PROXIES);
  // An https BASE_URL means that a proxy ends TLS, whether or not it says so in a header.
  if (isSecure(config)) Object.defineProperty(app.request, 'secure', { value: true });

  app.use(
    helmet({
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
    }),
  );
}
