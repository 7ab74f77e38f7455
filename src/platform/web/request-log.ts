import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import type { Logger } from 'pino';
import { safeUrl } from './masking.ts';

declare module 'express-serve-static-core' {
  interface Request {
    /** In the log, in `X-Request-Id`, and on the error page as its reference. */
    reference: string;
  }
}

export function newReference(): string {
  return randomUUID().slice(0, 13).toUpperCase();
}

export function requestLog(log: Logger): RequestHandler {
  return (req, res, next) => {
    const started = performance.now();
    req.reference = newReference();
    res.set('X-Request-Id', req.reference);
    res.on('finish', () => {
      log.info({
        id: req.reference,
        method: req.method,
        url: safeUrl(req.originalUrl),
        status: res.statusCode,
        user: req.user?.login,
        ms: Math.round(performance.now() - started),
      });
    });
    next();
  };
}
