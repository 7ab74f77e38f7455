import type { Router } from 'express';
import { z } from 'zod';
import { mapRefusals } from '../../platform/db/database.ts';
import type { Services } from '../../platform/services.ts';
import { digest, randomToken } from '../../platform/util/secrets.ts';
import { allow } from '../../platform/web/access.ts';
import { checkbox, idParam, line, required } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { tokenAdd, tokenList, tokenRevoke } from './procedures.ts';

const MAX_TOKENS = 50;

export const tokenForm = z.object({
  name: required(line('name', 100), 'Say what the token is for'),
  readOnly: checkbox,
});

export async function issueToken(
  { db, now }: Services,
  personId: number,
  details: z.output<typeof tokenForm>,
) {
  const token = `dh_${randomToken()}`;
  const adding = db.call(tokenAdd, {
    ...details,
    personId,
    tokenHash: digest(token),
    most: MAX_TOKENS,
    now: now(),
  });
  await mapRefusals(
    { 'too-many': { name: `A person has at most ${MAX_TOKENS} tokens. Revoke one first` } },
    adding,
  );
  return token;
}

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
    res.go('/profile/tokens', 'The token no longer works.');
  };

  const everyone = allow(EVERYONE);
  router
    .get('/profile/tokens', everyone, show)
    .post('/profile/tokens', everyone, submit(show, add))
    .post('/profile/tokens/:id/revocation', everyone, revoke);
}
