import type { Request, RequestHandler } from 'express';
import session, { type SessionData } from 'express-session';
import type { Services } from '../services.ts';
import { digest, randomToken } from '../util/secrets.ts';
import { after, HOUR, MINUTE } from '../util/time.ts';
import { cookieOptions } from './cookies.ts';
import * as sql from './procedures.ts';
import type { SignedIn } from './user.ts';

declare module 'express-session' {
  interface SessionData {
    passport?: { user?: number };
  }
}

/** Extending a session is a write, so it is done this often and not on every request. */
const EXTEND_EVERY = 5 * MINUTE;

/** Calls back outside the promise, so that what the caller throws is not taken for its failure. */
function settle<T>(work: Promise<T | undefined>, done?: (error: unknown, value?: T) => void): void {
  work.then(
    (value) => done && process.nextTick(done, null, value),
    (error: unknown) => done && process.nextTick(done, error),
  );
}

class DatabaseStore extends session.Store {
  /** The person arrives in the same round trip as the session, and waits here for the request. */
  private readonly people = new WeakMap<SessionData, SignedIn>();

  constructor(private readonly services: Services) {
    super();
  }

  get(id: string, done: (error: unknown, data?: SessionData) => void): void {
    settle(this.read(digest(id)), done);
  }

  set(id: string, data: SessionData, done?: (error?: unknown) => void): void {
    const saved = this.services.db.call(sql.sessionSave, {
      idHash: digest(id),
      personId: data.passport?.user,
      data: JSON.stringify(data),
      expiresAt: this.expiry(),
    });
    settle(saved, done);
  }

  destroy(id: string, done?: (error?: unknown) => void): void {
    settle(this.services.db.call(sql.sessionDelete, { idHash: digest(id) }), done);
  }

  override createSession(req: Request, data: SessionData) {
    req.user = this.people.get(data);
    return super.createSession(req, data);
  }

  private expiry(): Date {
    return after(this.services.now(), this.services.config.SESSION_HOURS * HOUR);
  }

  private async read(idHash: string): Promise<SessionData | undefined> {
    const { db, now, log } = this.services;
    const { session, user } = await db.call(sql.sessionGet, { idHash, now: now() });
    if (!session) return undefined;

    const expiresAt = this.expiry();
    if (expiresAt > after(session.expiresAt, EXTEND_EVERY)) {
      // Reading goes on when the disk is full.
      await db.call(sql.sessionExtend, { idHash, expiresAt }).catch((error: unknown) => {
        log.warn({ err: error }, 'Could not extend a session');
      });
    }
    const data = JSON.parse(session.data) as SessionData;
    if (user) this.people.set(data, user);
    return data;
  }
}

/** Sets `req.session`, and `req.user` while the session's person is active. */
export function sessions(services: Services, secret: string): RequestHandler {
  return session({
    name: 'deskhand.session',
    secret,
    store: new DatabaseStore(services),
    resave: false,
    saveUninitialized: false,
    cookie: cookieOptions(services.config),
  });
}

/** Kept in the database when none is configured, so that all nodes share it. */
export async function sessionSecret({ config, db }: Services): Promise<string> {
  if (config.SESSION_SECRET) return config.SESSION_SECRET;
  const candidate = { name: 'session-secret', value: randomToken() };
  return (await db.call(sql.settingEnsure, candidate)).setting.value;
}
