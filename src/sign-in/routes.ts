import { Router, type Request } from 'express';
import { z } from 'zod';
import { InvalidInput } from '../errors.ts';
import type { Services } from '../services.ts';
import { line, required } from '../web/fields.ts';
import { parse, sent, submit, type Handler } from '../web/forms.ts';
import { localPath } from '../web/navigation.ts';
import { passwordStrategy } from './password.ts';
import { authenticate, beginSession, endSession, type Passport } from './session.ts';
import { Throttle } from './throttle.ts';

/** Both are demanded here because passport-local would otherwise look for them in the address. */
const signInForm = z.object({
  login: required(line('login', 100), 'Enter your login'),
  password: z.string('Enter your password').min(1, 'Enter your password'),
});

const nextPage = (req: Request) => localPath(sent(req, 'next') || req.query.next);

export function signInRoutes(services: Services, passport: Passport): Router {
  const byPassword = passwordStrategy(services, new Throttle(services));

  const show: Handler = (req, res) => {
    if (req.user && req.method === 'GET') return res.go(nextPage(req));
    res.page('sign-in/login', { next: nextPage(req), holding: Boolean(req.session.held?.length) });
  };

  const signIn: Handler = async (req, res) => {
    parse(signInForm, req.body);
    const user = await authenticate(passport, byPassword, req, res);
    if (!user) throw new InvalidInput({ password: 'That login and password don’t match' }, 401);
    await beginSession(req, user);
    res.go(nextPage(req));
  };

  return Router()
    .get('/login', show)
    .post('/login', submit(show, signIn))
    .post('/logout', async (req, res) => {
      await endSession(req);
      res.go('/login', 'You are signed out.');
    });
}
