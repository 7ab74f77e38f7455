import { parse } from 'cookie';
import type { Request } from 'express';
import { basePath, baseUrl, type Config } from '../config.ts';

export function isSecure(config: Config): boolean {
  return baseUrl(config).startsWith('https:');
}

export function cookieOptions(config: Config) {
  const path = basePath(config) || '/';
  return { path, httpOnly: true, sameSite: 'lax', secure: isSecure(config) } as const;
}

export function readCookie(req: Request, name: string): string | undefined {
  return parse(req.headers.cookie ?? '')[name];
}
