import { baseUrl } from '../config.ts';
import { oneLine } from '../errors.ts';
import { hold } from '../inbound/set-aside.ts';
import type { Job } from '../jobs/runner.ts';
import { loadLists } from '../lists/lists.ts';
import { outboxAdd } from '../outbox/procedures.ts';
import type { MailTemplates } from '../outbox/templates.ts';
import type { Services } from '../services.ts';
import { shortened } from '../text.ts';
import { SECOND } from '../time.ts';
import { redacted } from '../web/redaction.ts';
import { withMailbox } from './imap.ts';
import { loadMailboxes, type Mailbox } from './mailboxes.ts';
import { mailboxChecked } from './procedures.ts';

const FAILURES_BEFORE_ALERT = 5;
const BATCH = 200;

/** Moves a message only after it has been committed. If that fails, it is not taken in again. */
async function empty(
  services: Services,
  mailbox: Mailbox,
  progress: { position: string },
  stopping?: AbortSignal,
): Promise<void> {
  const { LARGEST_MAIL_MB, receive } = await import('../inbound/receiving.ts');
  const { doneFolder } = mailbox.settings;

  await withMailbox(services, mailbox, async (client, validity) => {
    const [known, position] = progress.position.split(':');
    let last = known === validity ? Number(position) : 0;
    const found = await client.search({ all: true }, { uid: true });
    if (!found) throw new Error('The folder could not be listed');
    const uids = found.sort((a, b) => a - b);

    for (const uid of uids.filter((one) => one > last).slice(0, BATCH)) {
      if (stopping?.aborted) break;
      const head = await client.fetchOne(String(uid), { size: true, headers: true }, { uid: true });
      const tooLarge = head && (head.size ?? 0) > LARGEST_MAIL_MB * 2 ** 20;
      const whole = tooLarge
        ? undefined
        : await client.fetchOne(String(uid), { source: true }, { uid: true });
      if (tooLarge)
        await hold(
          services,
          head.headers ?? Buffer.from(String(uid)),
          `It is larger than ${LARGEST_MAIL_MB} MB, and is in the folder ${doneFolder}`,
          { queueId: mailbox.queueId },
        );
      else if (whole && whole.source)
        await receive(services, whole.source, { queueId: mailbox.queueId });
      else throw new Error(`Message ${uid} could not be fetched`);
      progress.position = `${validity}:${(last = uid)}`;
    }

    const done = uids.filter((uid) => uid <= last).slice(0, BATCH);
    if (done.length === 0) return;
    await client.mailboxCreate(doneFolder).catch(() => undefined);
    if (!(await client.messageMove(done, doneFolder, { uid: true })))
      throw new Error(`Mail was taken in, but could not be moved to ${doneFolder}`);
  });
}

export async function poll(
  services: Services,
  mailbox: Mailbox,
  stopping?: AbortSignal,
): Promise<string | null> {
  const { db, now } = services;
  const progress = { position: mailbox.position };
  const problem = await empty(services, mailbox, progress, stopping).then(
    () => null,
    (error: unknown) =>
      shortened(redacted(oneLine(error), Object.values(mailbox.keys).map(String)), 1000),
  );
  const managers = (await loadLists(services)).workers.filter(
    ({ role, email }) => role === 'manager' && email,
  );

  await db.transaction(async (tx) => {
    const checked = await tx.call(mailboxChecked, {
      id: mailbox.id,
      account: mailbox.account,
      ...progress,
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
