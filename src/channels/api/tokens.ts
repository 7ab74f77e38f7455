import { z } from 'zod';
import { mapRefusals } from '../../platform/db/database.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { digest, randomToken } from '../../platform/util/secrets.ts';
import { checkbox, line, required } from '../../platform/web/fields.ts';
import { tokenAdd } from './procedures.ts';

const MAX_TOKENS = 50;

export const tokenForm = z.object({
  name: required(line(t('Name'), 100), t('Say what the token is for')),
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
    max: MAX_TOKENS,
    now: now(),
  });
  await mapRefusals(
    {
      'too-many': {
        name: t('A person has at most {max} tokens. Revoke one first', { max: MAX_TOKENS }),
      },
    },
    adding,
  );
  return token;
}
