import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { storedList } from '../../platform/db/stored-list.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import { deliveryJob } from '../../platform/outbox/delivery.ts';
import type { Services } from '../../platform/services.ts';
import { SECOND } from '../../platform/util/time.ts';
import { bodyOf } from './formats.ts';
import { post, Refused } from './posting.ts';

const webhook = z.object({
  name: z.string(),
  url: z.string(),
  format: z.enum(['json', 'teams', 'slack']),
  secret: z.string(),
});
export const webhooks = storedList('webhooks', webhook);

/** About a day of retries. */
const MAX_ATTEMPTS = 100;

export function webhookJob(services: Services): Job {
  return deliveryJob(services, 'webhook', {
    isFinal: (error, { attempts }) => error instanceof Refused || attempts >= MAX_ATTEMPTS,
    async deliver(item) {
      const { webhookId, rule } = JSON.parse(item.data) as { webhookId: number; rule: string };
      const hook = (await webhooks.load(services)).find(({ id }) => id === webhookId);
      if (!hook) return 'withdrawn';
      const body = JSON.stringify(await bodyOf(services, item, hook.format, rule));
      const time = Math.floor(services.now().getTime() / SECOND);
      const signature = `t=${time},v1=${createHmac('sha256', hook.secret).update(`${time}.${body}`).digest('hex')}`;
      await post(
        new URL(hook.url),
        {
          'Content-Type': 'application/json',
          'X-Deskhand-Delivery': String(item.id),
          'X-Deskhand-Signature': signature,
        },
        body,
      );
      return 'sent';
    },
  });
}
