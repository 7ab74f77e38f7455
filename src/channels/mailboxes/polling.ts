import { baseUrl } from '../../platform/config.ts';
import { oneLine } from '../../platform/errors.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import { outboxAdd } from '../../platform/outbox/procedures.ts';
import type { MailTemplates } from '../../platform/outbox/templates.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import { SECOND } from '../../platform/util/time.ts';
import { masked } from '../../platform/web/masking.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { emptyMailbox } from './fetching.ts';
import { loadMailboxes, type Mailbox } from './mailboxes.ts';
import { mailboxChecked } from './procedures.ts';

const FAILURES_BEFORE_ALERT = 5;

export async function poll(
  services: Services,
  mailbox: Mailbox,
  stopping?: AbortSignal,
): Promise<string | null> {
  const { db, now } = services;
  const progress = { position: mailbox.position, skipped: mailbox.skipped };
  const problem = await emptyMailbox(services, mailbox, progress, stopping).then(
    () => null,
    (error: unknown) =>
      shortened(masked(oneLine(error), Object.values(mailbox.keys).map(String)), 1000),
  );
  const managers = (await loadLists(services)).workers.filter(
    ({ role, email }) => role === 'manager' && email,
  );

  await db.transaction(async (tx) => {
    const checked = await tx.call(mailboxChecked, {
      id: mailbox.id,
      account: mailbox.account,
      position: progress.position,
      skipped: JSON.stringify(progress.skipped),
      problem,
      now: now(),
    });
    const data = JSON.stringify({ address: mailbox.address, problem });
    if (checked.mailbox?.failures !== FAILURES_BEFORE_ALERT) return;
    for (const { id, email } of managers) {
      await tx.call(outboxAdd, {
        template: 'mailbox-failing',
        personId: id,
        address: email,
        data,
        now: now(),
      });
    }
  });
  return problem;
}

export function mailboxJobs(services: Services): Job[] {
  async function run(stopping: AbortSignal) {
    for (const mailbox of await loadMailboxes(services))
      if (mailbox.active) await poll(services, mailbox, stopping);
  }
  return [{ name: 'poll-mailboxes', every: 30 * SECOND, run }];
}

export function mailboxTemplates({ config }: Services): MailTemplates {
  return {
    'mailbox-failing': {
      title: 'A mailbox keeps failing',
      compose({ data }) {
        const { address, problem } = JSON.parse(data) as { address: string; problem: string };
        return Promise.resolve({
          subject: `The mailbox ${address} keeps failing`,
          text: `It has failed ${FAILURES_BEFORE_ALERT} times in a row. Its mail waits there, and it will go on being tried.`,
          quote: problem,
          action: { label: 'See the mailboxes', url: `${baseUrl(config)}/admin/mailboxes` },
        });
      },
    },
  };
}
