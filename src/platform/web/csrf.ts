/**
 * A form's token is signed for one browser and one person, not for one session: a form that was
 * opened before a sign-in expired is still known to be genuine, so its text can be kept and given
 * back to that person, and to nobody else.
 */
import type { Request, RequestHandler } from 'express';
import type { Config } from '../config.ts';
import { Forbidden } from '../errors.ts';
import { t } from '../messages/message.ts';
import { nonce, randomToken, sameSecret, signature } from '../util/secrets.ts';
import { DAY } from '../util/time.ts';
import { cookieOptions, readCookie } from './cookies.ts';
import { posted } from './forms.ts';

declare module 'express-serve-static-core' {
  interface Request {
    csrfToken(): string;
    /** The id of the person who was shown the posted form; 0 for a stranger. */
    formOwner?: number;
  }
}

const COOKIE = 'deskhand.browser';

export class StaleForm extends Forbidden {
  constructor() {
    super(
      t(
        'This form was not accepted: it was opened by someone else or on another site, or this browser blocks cookies. Open the page again and send it from there.',
      ),
    );
  }
}

export function isReading(req: Request): boolean {
  return ['GET', 'HEAD', 'OPTIONS'].includes(req.method);
}

export function csrf(config: Config, secret: string) {
  const sign = (...parts: string[]) => signature(secret, 'csrf', ...parts);

  /** Whom the request's token was made for, if it is genuine. */
  function ownerOf(req: Request): number | undefined {
    const [owner = '', salt = '', proof = ''] = (
      req.get('X-CSRF-Token') ?? posted(req, '_csrf')
    ).split('.');
    const foreign = ['cross-site', 'same-site'].includes(req.get('Sec-Fetch-Site') ?? '');
    const browser = readCookie(req, COOKIE);
    return browser && !foreign && sameSecret(proof, sign(browser, owner, salt))
      ? Number(owner)
      : undefined;
  }

  const middleware: RequestHandler = (req, res, next) => {
    let browser = readCookie(req, COOKIE);
    if (!browser) {
      browser = randomToken(18);
      res.cookie(COOKIE, browser, { ...cookieOptions(config), maxAge: 365 * DAY });
    }
    // The salt makes every page's token different, so compression can't give it away.
    req.csrfToken = () => {
      const [owner, salt] = [String(req.user?.id ?? 0), nonce().slice(0, 8)];
      return `${owner}.${salt}.${sign(browser, owner, salt)}`;
    };
    if (isReading(req)) return next();
    req.formOwner = ownerOf(req);
    if (req.formOwner === undefined) throw new StaleForm();
    next();
  };
  return { ownerOf, middleware };
}
