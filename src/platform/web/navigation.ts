/** Moving people between pages. Paths in code never include the sub-path of `BASE_URL`. */
import type { Request, RequestHandler, Response } from 'express';
import { basePath } from '../config.ts';
import { type Message } from '../messages/message.ts';
import { type Services } from '../services.ts';
import { sameSecret, signature } from '../util/secrets.ts';
import { shortened } from '../util/text.ts';
import { MINUTE } from '../util/time.ts';
import { cookieOptions, readCookie } from './cookies.ts';

declare module 'express-serve-static-core' {
  interface Response {
    /** Redirects to a page of the desk, which shows `notice` once. */
    go(path: string, notice?: Message): void;
    /** The notice that the last redirect left, if any. */
    takeNotice(): string | undefined;
  }
}

export type Query = Record<string, string | number | boolean | null | undefined>;

/** Sets parameters in an address, and takes out those whose value is empty. */
export function withQuery(address: string, query: Query): string {
  const [path = '', ...search] = address.split('?');
  const params = new URLSearchParams(search.join('?'));
  for (const [name, value] of Object.entries(query)) {
    if (value || value === 0) params.set(name, String(value));
    else params.delete(name);
  }
  return params.size > 0 ? `${path}?${params.toString()}` : path;
}

/** `path` if it stays on this site, else `/`. */
export function localPath(path: unknown): string {
  return typeof path === 'string' && /^\/(?![/\\])[!-~]{0,2000}$/.test(path) ? path : '/';
}

/** The page that the person is looking at; for a post, the one that showed the form. */
export function currentPage(req: Request): string {
  const posted = (req.body as { _page?: unknown } | undefined)?._page;
  return localPath(posted ?? (req.method === 'POST' ? '/' : req.url));
}

const COOKIE = 'deskhand.notice';

/** The notice travels in a signed cookie, which spares the session two writes for each action. */
export function navigation({ config, languages }: Services, secret: string): RequestHandler {
  const [base, options] = [basePath(config), cookieOptions(config)];
  const sign = (notice: string) => signature(secret, 'notice', notice);

  return (req, res: Response, next) => {
    res.go = (path, notice) => {
      if (notice) {
        const short = shortened(languages.of(req).text(notice), 300).toWellFormed();
        res.cookie(COOKIE, `${sign(short)}.${short}`, { ...options, maxAge: MINUTE });
      }
      res.redirect(req.method === 'POST' ? 303 : 302, base + path);
    };
    res.takeNotice = () => {
      const [, proof, notice] = /^(.+?)\.(.*)$/s.exec(readCookie(req, COOKIE) ?? '') ?? [];
      if (!proof || !notice) return undefined;
      res.clearCookie(COOKIE, options);
      return sameSecret(proof, sign(notice)) ? notice : undefined;
    };
    next();
  };
}
