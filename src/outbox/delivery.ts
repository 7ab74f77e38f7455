import { configuredSecrets } from '../config.ts';
import { oneLine } from '../errors.ts';
import type { Job } from '../jobs/runner.ts';
import { letterRenderer } from '../mail/letter.ts';
import { isRejection, type MailTransport } from '../mail/transport.ts';
import { randomToken } from '../secrets.ts';
import type { Services } from '../services.ts';
import { shortened } from '../text.ts';
import { after, DAY, HOUR, MINUTE, SECOND } from '../time.ts';
import { redacted } from '../web/redaction.ts';
import * as sql from './procedures.ts';
import type { OutboxItem } from './procedures.ts';
import type { MailTemplates } from './templates.ts';

/** After this, an item whose node died while sending it is sent again. */
const LEASE = 5 * MINUTE;
const KEPT_FOR = 30 * DAY;

const backOff = (attempts: number) => Math.min(5 * SECOND * 2 ** (attempts - 1), 15 * MINUTE);

/** Nothing is given up on: an item waits until it is sent, or its recipient is refused for good. */
export function outboxJobs(
  services: Services,
  templates: MailTemplates,
  transport?: MailTransport,
): Job[] {
  const { config, db, log, now } = services;
  const render = letterRenderer(config);

  async function attempt(item: OutboxItem & { muted: string | null }, via: MailTransport) {
    try {
      const template = templates[item.template];
      if (!template) throw new Error(`There is no template ${item.template}`);
      const wanted = !item.muted?.split(' ').includes(item.template);
      const letter = wanted && (await template.compose(item, 'send'));
      const send = async (room?: number) =>
        letter &&
        via.send({ ...(await render(letter, room)), to: { name: '', address: item.address } });
      // The words matter more than the files, which a server may find too large or of the wrong kind.
      await send().catch((error: unknown) =>
        isRejection(error) && letter && letter.files?.length
          ? send(0)
          : Promise.reject(error as Error),
      );
      return { state: letter ? 'sent' : 'withdrawn', dueAt: now() } as const;
    } catch (error) {
      const problem = shortened(redacted(oneLine(error), configuredSecrets(config)), 1000);
      log.warn({ outbox: item.id, problem }, 'Could not send a mail');
      if (isRejection(error)) return { state: 'failed', problem, dueAt: now() } as const;
      return { state: 'waiting', problem, dueAt: after(now(), backOff(item.attempts)) } as const;
    }
  }

  async function sendDue(stopping: AbortSignal) {
    while (transport && !stopping.aborted) {
      const claim = randomToken();
      const { item } = await db.call(sql.outboxClaim, {
        claim,
        now: now(),
        until: after(now(), LEASE),
      });
      if (!item) return;
      const outcome = await attempt(item, transport);
      await db.call(sql.outboxSettle, { id: item.id, claim, ...outcome });
      // The server is probably down, so the rest can wait for the next round.
      if (outcome.state === 'waiting') return;
    }
  }

  return [
    { name: 'send-mail', every: SECOND, everyNode: true, run: sendDue },
    {
      name: 'sweep-outbox',
      every: 6 * HOUR,
      run: () => db.call(sql.outboxSweep, { before: after(now(), -KEPT_FOR) }),
    },
  ];
}
