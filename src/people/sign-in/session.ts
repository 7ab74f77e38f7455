import { promisify } from 'node:util';
import type { Request, RequestHandler, Response } from 'express';
import passport from 'passport';
import { posted } from '../../platform/web/forms.ts';
import { localPath } from '../../platform/web/navigation.ts';
import type { SignedIn } from '../../platform/web/user.ts';

export type Passport = passport.Authenticator<RequestHandler, RequestHandler>;

/** Passport starts sessions. Their person is read with them: see `src/platform/web/sessions.ts`. */
export function createPassport(): Passport {
  const authenticator = new passport.Authenticator() as Passport;
  authenticator.serializeUser<number>((user, done) => done(null, user.id));
  return authenticator;
}

/** Runs one of passport's strategies, and leaves what follows to the caller. */
export function authenticate(
  authenticator: Passport,
  strategy: passport.Strategy,
  req: Request,
  res: Response,
) {
  return new Promise<SignedIn | undefined>((resolve, reject) => {
    const done = (error: Error | null, user?: SignedIn | false) =>
      error ? reject(error) : resolve(user || undefined);
    // Passport writes this request's callbacks onto the object that it is given, so requests that
    // shared one would sign each other in.
    const own = Object.create(strategy) as passport.Strategy;
    void authenticator.authenticate(own, done)(req, res, reject);
  });
}

/** Where a sign-in leads. */
export const nextPage = (req: Request) => localPath(posted(req, 'next') || req.query.next);

/** Starts a new session, under a new id. Only text that this person had typed is carried over. */
export async function beginSession(req: Request, user: SignedIn): Promise<void> {
  const unsent = req.session.held?.filter(({ owner }) => owner === user.id) ?? [];
  await promisify((done: (error: unknown) => void) => req.logIn(user, done))();
  if (unsent.length > 0) req.session.held = unsent;
}

export async function endSession(req: Request): Promise<void> {
  await promisify((done: (error: unknown) => void) => req.session.destroy(done))();
  req.user = undefined;
}
