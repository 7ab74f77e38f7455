import type { Request } from 'express';
import { isRefusal } from '../../platform/db/database.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { verbatim } from '../../platform/messages/message.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import { after, DAY } from '../../platform/util/time.ts';
import { actor } from '../../platform/web/user.ts';
import { callAnswer, callClaim } from './procedures.ts';

const ATTEMPTS = 25;

/** The answer commits with the change, so a call that is sent again gets it and does nothing. */
export async function once(
  services: Services,
  req: Request,
  key: string,
  work: (inside: Services) => Promise<string>,
): Promise<string> {
  const keyHash = digest(`${actor(req).id}:${key}`);
  const requestHash = digest(JSON.stringify([req.method, req.originalUrl, req.body]));
  for (let attempt = 1; ; attempt++) {
    try {
      return await atomically(services, async (inside) => {
        const { call } = await inside.db.call(callClaim, {
          keyHash,
          requestHash,
          personId: actor(req).id,
          expiresAt: after(inside.now(), DAY),
        });
        // Redacting an answer takes its request's digest too.
        if (call.requestHash && call.requestHash !== requestHash)
          throw new InvalidInput({
            'Idempotency-Key': verbatim('This Idempotency-Key was used for a different request'),
          });
        if (call.answer) return call.answer;
        const answer = await work(inside);
        await inside.db.call(callAnswer, { keyHash, answer });
        return answer;
      });
    } catch (error) {
      if (!isRefusal(error, 'stale') || attempt === ATTEMPTS) throw error;
    }
  }
}
