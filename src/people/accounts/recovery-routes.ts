/** Getting into a local account by mail: recovery, invitations and sign-up. */
import type { Request, Router } from 'express';
import { z } from 'zod';
import { found, InvalidInput, NotFound } from '../../platform/errors.ts';
import { mailPromise } from '../../platform/outbox/promises.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { email, required } from '../../platform/web/fields.ts';
import { parse, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { detailsForm } from '../profiles/details.ts';
import { hashPassword, newPassword, PASSWORD_HINT } from '../profiles/passwords.ts';
import { addPerson, personById } from '../profiles/people.ts';
import { personPasswordSet } from '../profiles/procedures.ts';
import { openLink } from '../sign-in/links.ts';
import { beginSession } from '../sign-in/session.ts';
import { Throttle } from '../sign-in/throttle.ts';
import { requestLink } from './link-requests.ts';

const addressForm = z.object({ email: required(email(), 'Enter your email address') });
const passwordForm = z.object({ password: newPassword });

export function recoveryRoutes(router: Router, services: Services): void {
  const throttle = new Throttle(services);
  const { config, db } = services;
  const passwordHint = PASSWORD_HINT;
  const newHash = (req: Request) => hashPassword(parse(passwordForm, req.body).password);

  const askRecovery: Handler = (_req, res) => res.page('people/accounts/recovery');

  const recover: Handler = async (req, res) => {
    const address = parse(addressForm, req.body).email;
    await requestLink(services, req, 'recovery', address);
    const promise = `If ${address} has an account with a password, a link is on its way.`;
    res.go('/login', mailPromise(config, promise, 'Your request for a link'));
  };

  async function passwordLink(req: Request) {
    const link = await openLink(services, req, 'password');
    return { link, person: found(await personById(services, link.personId ?? 0)) };
  }

  const askPassword: Handler = async (req, res) => {
    const { link, person } = await passwordLink(req);
    res.page('people/accounts/new-password', {
      token: link.token,
      login: person.login,
      passwordHint,
    });
  };

  /** It signs nobody in, so that it is no way round the second step. */
  const setPassword: Handler = async (req, res) => {
    const { link, person } = await passwordLink(req);
    const passwordHash = await newHash(req);
    await db.transaction(async (tx) => {
      await link.spend(tx);
      await tx.call(personPasswordSet, { id: person.id, passwordHash });
    });
    await throttle.pardon(person.login);
    res.go('/login', `Your password is set. Sign in as ${person.login}.`);
  };

  const askSignUp: Handler = (_req, res) => {
    if (config.SIGN_UP_DOMAINS.length === 0) throw new NotFound();
    res.page('people/accounts/sign-up', { domains: config.SIGN_UP_DOMAINS });
  };

  const signUp: Handler = async (req, res) => {
    const address = parse(addressForm, req.body).email;
    if (!config.SIGN_UP_DOMAINS.includes(caseless(address).split('@')[1] ?? '')) {
      throw new InvalidInput({ email: `Use an address at ${config.SIGN_UP_DOMAINS.join(' or ')}` });
    }
    await requestLink(services, req, 'sign-up', address);
    const promise = `Look for our mail to ${address}, and follow its link.`;
    res.go('/login', mailPromise(config, promise, `The link for ${address}`));
  };

  const askDetails: Handler = async (req, res) => {
    res.page('people/accounts/sign-up-details', {
      ...(await openLink(services, req, 'sign-up')),
      passwordHint,
    });
  };

  const createAccount: Handler = async (req, res) => {
    const link = await openLink(services, req, 'sign-up');
    const details = parse(detailsForm, { ...typedIn(req), login: link.email, email: link.email });
    const account = {
      ...details,
      role: 'employee' as const,
      queueIds: [],
      passwordHash: await newHash(req),
    };
    await beginSession(
      req,
      found(await personById(services, await addPerson(services, undefined, account, link.spend))),
    );
    res.go('/my', `Welcome. Your login is ${details.login}.`);
  };

  router
    .get('/password', askRecovery)
    .post('/password', submit(askRecovery, recover))
    .get('/password/new', askPassword)
    .post('/password/new', submit(askPassword, setPassword))
    .get('/sign-up', askSignUp)
    .post('/sign-up', submit(askSignUp, signUp))
    .get('/sign-up/details', askDetails)
    .post('/sign-up/details', submit(askDetails, createAccount));
}
