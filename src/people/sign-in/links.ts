/** Links that work once and expire. Opening one changes nothing; only its form spends it. */
import type { Request } from 'express';
import { isRefusal, type Caller } from '../../platform/db/database.ts';
import { found, NotFound } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { digest, randomToken } from '../../platform/util/secrets.ts';
import { after } from '../../platform/util/time.ts';
import * as sql from './procedures.ts';
import type { Purpose } from './procedures.ts';

const SPENT = t('This link has expired, or has been used already.');

export async function issueLink(
  { db, now }: Services,
  purpose: Purpose,
  lifetime: number,
  { personId, email = '' }: { personId?: number; email?: string } = {},
) {
  const token = randomToken();
  const expiresAt = after(now(), lifetime);
  await db.call(sql.linkAdd, { tokenHash: digest(token), purpose, personId, email, expiresAt });
  return token;
}

/** The link in the request's `token` parameter. */
export async function openLink({ db, now }: Services, req: Request, purpose: Purpose) {
  const token = typeof req.query.token === 'string' ? req.query.token : '';
  const args = { tokenHash: digest(token), purpose, now: now() };
  const { link } = await db.call(sql.linkGet, args);
  return {
    token,
    ...found(link, SPENT),
    spend: (tx: Caller) =>
      tx.call(sql.linkSpend, args).catch((error: unknown) => {
        throw isRefusal(error, 'link-spent') ? new NotFound(SPENT) : error;
      }),
  };
}

export type Link = Awaited<ReturnType<typeof openLink>>;
