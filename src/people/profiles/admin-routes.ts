import type { Request, Router } from 'express';
import { joined, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, submit, type Handler, type Typed } from '../../platform/web/forms.ts';
import { pageAsked, pager } from '../../platform/web/paging.ts';
import { actor, MANAGERS, ROLE_NAMES } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { readAccount, saveAccount } from './account-form.ts';
import { fullName } from './details.ts';
import { accountQuery, listAccounts } from './listing.ts';
import { unmergedPerson } from './merging.ts';
import { PASSWORD_HINT } from './passwords.ts';

export function peopleAdminRoutes(router: Router, services: Services): void {
  const { config } = services;
  const personOf = async (req: Request) =>
    req.params.id ? unmergedPerson(services, idParam(req)) : undefined;

  const list: Handler = async (req, res) => {
    const [query, page] = [parse(accountQuery, req.query), pageAsked(req)];
    const { people, count } = await listAccounts(services, query, page);
    res.page('people/profiles/accounts', {
      people,
      query,
      roles: ROLE_NAMES,
      pager: pager(page, count.total),
    });
  };

  const show: Handler = async (req, res) => {
    res.page('people/profiles/edit', {
      person: await personOf(req),
      lists: await loadLists(services),
      passwordHint: PASSWORD_HINT,
      companySignIn: Boolean(config.WINDOWS_AUTH_HEADER ?? config.LDAP_URL ?? config.OIDC_ISSUER),
    });
  };

  const save = submit(show, async (req, res) => {
    const person = await personOf(req);
    const input = await readAccount(services, req.body as Typed, person);
    await saveAccount(services, actor(req), person, input);

    const saved = t('Saved {name}.', { name: fullName(input.account) });
    const invited = config.SMTP_URL
      ? t('An invitation is on its way.')
      : t('The invitation waits in the outbox, because this desk sends no mail yet.');
    const steppedDown = person?.id === actor(req).id && input.account.role !== 'manager';
    res.go(steppedDown ? '/' : '/admin/people', input.invite ? joined([saved, invited]) : saved);
  });

  const managers = allow(MANAGERS);
  router
    .get('/admin/people', managers, list)
    .get('/admin/people/new', managers, show)
    .post('/admin/people', managers, save)
    .get('/admin/people/:id', managers, show)
    .post('/admin/people/:id', managers, save);
}
