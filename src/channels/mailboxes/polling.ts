import { baseUrl } from '../../platform/config.ts';
import { wordsOf } from '../../platform/errors.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import { t } from '../../platform/messages/message.ts';
import { unpacked } from '../../platform/messages/records.ts';
import { outboxAdd } from '../../platform/outbox/procedures.ts';
import type { MailTemplates } from '../../platform/outbox/templates.ts';
import type { Services } from '../../platform/services.ts';
import { SECOND } from '../../platform/util/time.ts';
import { masked } from '../../platform/web/masking.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { mapTexts, packedWithin } from '../inbound/packing.ts';
import { emptyMailbox } from './fetching.ts';
import { loadMailboxes, type Mailbox } from './mailboxes.ts';
import { mailboxChecked, MAX_PROBLEM_LENGTH } from './procedures.ts';

const FAILURES_BEFORE_ALERT = 5;

/** Secrets are masked before packing, which would escape them beyond recognition. */
function problemOf(error: unknown, { keys }: Mailbox): string {
  const secrets = Object.values(keys).map(String);
  const safe = mapTexts(wordsOf(error), (text) => masked(text, secrets));
  return packedWithin(safe, MAX_PROBLEM_LENGTH);
}

/** Returns what went wrong, packed. */
export async function poll(
  services: Services,
  mailbox: Mailbox,
  stopping?: AbortSignal,
): Promise<string | null> {
  const { db, languages, now } = services;
  const progress = { position: mailbox.position, skipped: mailbox.skipped };
  const problem = await emptyMailbox(services, mailbox, progress, stopping).then(
    () => null,
    (error: unknown) => problemOf(error, mailbox),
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
    if (checked.mailbox?.failures !== FAILURES_BEFORE_ALERT) return;
    const quote = problem && languages.standard.text(unpacked(problem));
    const data = JSON.stringify({ address: mailbox.address, problem: quote });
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
      title: t('A mailbox keeps failing'),
      compose({ data }) {
        const { address, problem } = JSON.parse(data) as { address: string; problem: string };
        return Promise.resolve({
          subject: t('The mailbox {address} keeps failing', { address }),
          text: t(
            'It has failed {count} times in a row. Its mail waits there, and it will go on being tried.',
            { count: FAILURES_BEFORE_ALERT },
          ),
          quote: problem,
          action: { label: t('See the mailboxes'), url: `${baseUrl(config)}/admin/mailboxes` },
        });
      },
    },
  };
}
