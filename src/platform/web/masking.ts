import type { Request } from 'express';
import { SECRET_NAME } from './forms.ts';

const HIDDEN = '[hidden]';

/** Secrets in addresses are always query parameters, so that this can find them. */
export function safeUrl(url: string): string {
  return url.replace(/([?&])([^=&]*)=[^&]*/g, (pair, mark: string, name: string) =>
    SECRET_NAME.test(name) ? `${mark}${name}=${HIDDEN}` : pair,
  );
}

/** The passwords, cookies and tokens that came with a request. */
export function requestSecrets(req: Request): string[] {
  const named = [req.body ?? {}, req.query, req.headers]
    .flatMap((fields) => Object.entries(fields as object))
    .filter(([name]) => SECRET_NAME.test(name))
    .flatMap(([, value]: [string, unknown]) => value)
    .map(String);
  const pieces = [req.headers.cookie, req.headers.authorization].join(' ').split(/[\s;=]+/);
  return [
    ...named,
    ...pieces.filter((piece) => piece.length > 20),
    (req as Partial<Request>).sessionID ?? '',
  ];
}

export function masked(text: string, secrets: string[]): string {
  return secrets
    .filter((secret) => secret.length >= 4)
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text)
    .replace(/(:\/\/[^\s/:@]{1,200}):[^\s/@]{1,500}@/g, `$1:${HIDDEN}@`)
    .replace(/((?:password|pwd|secret|token)\s?=\s?)[^\s;&]+/gi, `$1${HIDDEN}`);
}
