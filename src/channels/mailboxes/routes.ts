import type { Request, Router } from 'express';
import { z } from 'zod';
import { audited } from '../../platform/audit/audit.ts';
import { Forbidden, found, InvalidInput, oneLine } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { randomToken } from '../../platform/util/secrets.ts';
import { allow } from '../../platform/web/access.ts';
import { checkbox, choice, email, idParam, required } from '../../platform/web/fields.ts';
import { allParsed, parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { accountForm, loadMailboxes, SIGN_INS, type Mailbox } from './mailboxes.ts';
import { callbackUrl, consentUrl, redeem } from './oauth.ts';
import { poll } from './polling.ts';
import { mailboxDelete, mailboxSave } from './procedures.ts';

declare module 'express-session' {
  interface SessionData {
    consent?: { mailboxId: number; state: string; verifier: string };
  }
}

const MAX_MAILBOXES = 50;

const mailboxForm = z.object({
  address: required(email(), 'Enter the mailbox’s address'),
  queueId: choice('Choose a queue'),
  active: checkbox,
  secret: z.string('Enter the password or secret').max(2000, 'That is too long').default(''),
});

/** A stored secret goes only where it went before. */
function destination({
  host,
  port,
  signIn,
  clientId,
  tenant,
  exchangeUrl,
}: Mailbox['settings']): string {
  return JSON.stringify([host, port, signIn, clientId, tenant, exchangeUrl]);
}

export function mailboxRoutes(router: Router, services: Services): void {
  const find = async (id: number) =>
    found((await loadMailboxes(services)).find((mailbox) => mailbox.id === id));
  const edited = async (req: Request) => (req.params.id ? find(idParam(req)) : undefined);
  /** Views never get the secrets. */
  function shown(mailbox: Mailbox) {
    const { id, address, queueId, active, settings, problem, checkedAt, skipped } = mailbox;
    const connected = Boolean(mailbox.keys.refreshToken);
    return { id, address, queueId, active, settings, problem, checkedAt, skipped, connected };
  }

  const list: Handler = async (_req, res) => {
    res.page('channels/mailboxes/index', {
      mailboxes: (await loadMailboxes(services)).map(shown),
      lists: await loadLists(services),
    });
  };

  const show: Handler = async (req, res) => {
    const mailbox = await edited(req);
    res.page('channels/mailboxes/edit', {
      mailbox: mailbox && shown(mailbox),
      lists: await loadLists(services),
      signIns: SIGN_INS,
      callback: callbackUrl(services),
    });
  };

  const save = submit(show, async (req, res) => {
    const old = await edited(req);
    const [{ secret, ...input }, settings] = allParsed(
      () => parse(mailboxForm, req.body),
      () => parse(accountForm, req.body),
    );
    const queue = (await loadLists(services)).queue(input.queueId ?? null);
    if (!queue) throw new InvalidInput({ queueId: 'Choose a queue' });
    if (settings.folder.toLowerCase() === settings.doneFolder.toLowerCase())
      throw new InvalidInput({ doneFolder: 'Choose another folder than the one that is read' });
    if (settings.signIn !== 'password' && !settings.clientId)
      throw new InvalidInput({ clientId: 'Enter the client id' });
    if (settings.signIn === 'other' && !(settings.authorizeUrl && settings.exchangeUrl))
      throw new InvalidInput({ authorizeUrl: 'Enter both of the provider’s addresses' });
    if (!old && (await loadMailboxes(services)).length >= MAX_MAILBOXES)
      throw new InvalidInput({ address: `A desk has at most ${MAX_MAILBOXES} mailboxes` });
    const kept = old && destination(old.settings) === destination(settings) ? old.keys : undefined;
    if (!secret && !kept) throw new InvalidInput({ secret: 'Enter the password or secret' });

    const args = {
      ...input,
      id: old?.id,
      queueId: queue.id,
      account: JSON.stringify(settings),
      secrets: JSON.stringify({ ...kept, ...(secret && { secret }) }),
    };
    await audited(
      services,
      { by: actor(req), summary: `Saved the mailbox ${input.address}` },
      (tx) => tx.call(mailboxSave, args),
    );
    res.go('/admin/mailboxes', `Saved ${input.address}.`);
  });

  const check: Handler = async (req, res) => {
    const problem = await poll(services, await find(idParam(req)));
    res.go('/admin/mailboxes', problem ? undefined : 'The mailbox works.');
  };

  const remove: Handler = async (req, res) => {
    const { id, address } = await find(idParam(req));
    await audited(services, { by: actor(req), summary: `Removed the mailbox ${address}` }, (tx) =>
      tx.call(mailboxDelete, { id }),
    );
    res.go('/admin/mailboxes', `Removed ${address}.`);
  };

  const connect: Handler = async (req, res) => {
    const mailbox = await find(idParam(req));
    if (mailbox.settings.signIn === 'password')
      throw new InvalidInput({ '': 'This mailbox signs in with a password' });
    const { state, verifier } = (req.session.consent = {
      mailboxId: mailbox.id,
      state: randomToken(),
      verifier: randomToken(),
    });
    res.redirect(await consentUrl(services, mailbox, state, verifier));
  };

  const consented: Handler = async (req, res) => {
    const { consent } = req.session;
    delete req.session.consent;
    if (!consent || consent.state !== req.query.state)
      throw new Forbidden('This consent was not asked for here.');
    if (typeof req.query.code !== 'string') throw new Forbidden('The provider gave no consent.');
    await redeem(services, await find(consent.mailboxId), req.query.code, consent.verifier).catch(
      (error: unknown) => {
        throw new InvalidInput({
          '': `The provider refused; check the client id and secret. ${oneLine(error)}`,
        });
      },
    );
    res.go('/admin/mailboxes', 'The mailbox is connected.');
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/mailboxes', managers, list)
    .get('/admin/mailboxes/new', managers, show)
    .get('/admin/mailboxes/consent', managers, consented)
    .post('/admin/mailboxes', managers, save)
    .get('/admin/mailboxes/:id', managers, show)
    .post('/admin/mailboxes/:id', managers, save)
    .get('/admin/mailboxes/:id/connect', managers, connect)
    .post('/admin/mailboxes/:id/check', managers, check)
    .post('/admin/mailboxes/:id/removal', managers, remove);
}
