import type { Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { tokenList, tokenRevoke } from './procedures.ts';
import { issueToken, tokenForm } from './tokens.ts';

export function tokenRoutes(router: Router, services: Services): void {
  const { db } = services;
  const listOf = (personId: number) => db.call(tokenList, { personId });

  const show: Handler = async (req, res) =>
    res.page('channels/api/tokens', await listOf(actor(req).id));

  const add: Handler = async (req, res) => {
    const fresh = await issueToken(services, actor(req).id, parse(tokenForm, req.body));
    res.page('channels/api/tokens', { ...(await listOf(actor(req).id)), fresh });
  };

  const revoke: Handler = async (req, res) => {
    await db.call(tokenRevoke, { personId: actor(req).id, id: idParam(req) });
    res.go('/profile/tokens', t('The token no longer works.'));
  };

  const everyone = allow(EVERYONE);
  router
    .get('/profile/tokens', everyone, show)
    .post('/profile/tokens', everyone, submit(show, add))
    .post('/profile/tokens/:id/revocation', everyone, revoke);
}
