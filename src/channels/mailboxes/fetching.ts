/** Takes in a mailbox's messages. One that the server won't hand over holds up no other. */
import type { ImapFlow } from 'imapflow';
import { Explained, wordsOf } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { HOUR } from '../../platform/util/time.ts';
import { withMailbox } from './imap.ts';
import { userOf, type Mailbox, type Skipped } from './mailboxes.ts';

const BATCH = 200;
/** After these, managers are shown the message as held, and it is asked for once an hour. */
const QUICK_TRIES = 3;
/** More than this is the server's fault rather than the messages', and the mailbox is failing. */
const MAX_SKIPPED = 1000;

export interface Progress {
  /** The folder's UIDVALIDITY and the last UID that was asked for, as "validity:uid". */
  position: string;
  skipped: Skipped[];
}

/** Only the headers of a message that is over `maxBytes`. */
async function fetchMessage(client: ImapFlow, uid: number, maxBytes: number) {
  const head = await client.fetchOne(String(uid), { size: true, headers: true }, { uid: true });
  if (head && (head.size ?? 0) > maxBytes)
    return { raw: head.headers ?? Buffer.from(String(uid)), whole: false };
  const message = await client.fetchOne(String(uid), { source: true }, { uid: true });
  if (!message || !message.source) throw new Explained(t('The server sent nothing'));
  return { raw: message.source, whole: true };
}

/** Stands in the held mail for a message of which nothing could be read. */
function placeholder(
  { languages }: Services,
  mailbox: Mailbox,
  validity: string,
  uid: number,
): Buffer {
  const {
    address,
    settings: { host, folder },
  } = mailbox;
  const subject = t('Message {uid} in {address} could not be fetched', { uid, address });
  const body = t(
    'It is in the folder {folder} of {user} on {host}, with UID {uid} and UIDVALIDITY {validity}.',
    { folder, user: userOf(mailbox), host, uid, validity },
  );
  const lines = [
    `Subject: ${languages.standard.text(subject)}`,
    'Content-Type: text/plain; charset=utf-8',
    '',
    languages.standard.text(body),
  ];
  return Buffer.from(lines.join('\r\n'));
}

/** Moves a message only after it has been committed. If that fails, it is not taken in again. */
export async function emptyMailbox(
  services: Services,
  mailbox: Mailbox,
  progress: Progress,
  stopping?: AbortSignal,
): Promise<void> {
  const { receive } = await import('../inbound/receiving.ts');
  const { MAX_MAIL_MB } = await import('../inbound/spooling.ts');
  const { folder, doneFolder } = mailbox.settings;
  const source = { queueId: mailbox.queueId };
  const now = services.now().getTime();

  /** Undefined once it is taken in. */
  async function take(client: ImapFlow, validity: string, uid: number, tries: number) {
    const message = await fetchMessage(client, uid, MAX_MAIL_MB * 2 ** 20).catch(
      (error: unknown) => ({ problem: wordsOf(error) }),
    );
    if ('raw' in message) {
      const tooLarge = t('It is larger than {max} MB, and is in the folder {doneFolder}', {
        max: MAX_MAIL_MB,
        doneFolder,
      });
      await receive(services, message.raw, source, message.whole ? undefined : tooLarge);
      return undefined;
    }
    if (tries === QUICK_TRIES) {
      const reason = t('It stays in the folder {folder}, and is asked for every hour. {problem}', {
        folder,
        problem: message.problem,
      });
      await receive(services, placeholder(services, mailbox, validity, uid), source, reason);
    }
    return { uid, tries, dueAt: tries < QUICK_TRIES ? now : now + HOUR };
  }

  await withMailbox(services, mailbox, async (client, validity) => {
    const [known, position] = progress.position.split(':');
    let last = known === validity ? Number(position) : 0;
    const found = await client.search({ all: true }, { uid: true });
    if (!found) throw new Explained(t('The folder could not be listed'));
    const uids = found.sort((a, b) => a - b);
    const present = new Set(known === validity ? uids : []);
    const skipped = new Map(
      progress.skipped.filter(({ uid }) => present.has(uid)).map((one) => [one.uid, one]),
    );
    progress.skipped = [...skipped.values()];

    // New mail comes first, because asking for a skipped message may cost the connection.
    const fresh =
      skipped.size < MAX_SKIPPED ? uids.filter((uid) => uid > last).slice(0, BATCH) : [];
    const due = progress.skipped
      .filter(({ dueAt }) => dueAt <= now)
      .sort((a, b) => a.tries - b.tries);
    for (const uid of [...fresh, ...due.slice(0, BATCH).map((one) => one.uid)]) {
      if (stopping?.aborted || !client.usable) break;
      const failure = await take(client, validity, uid, (skipped.get(uid)?.tries ?? 0) + 1);
      if (failure) skipped.set(uid, failure);
      else skipped.delete(uid);
      last = Math.max(last, uid);
      progress.position = `${validity}:${last}`;
      progress.skipped = [...skipped.values()];
    }
    if (skipped.size >= MAX_SKIPPED)
      throw new Explained(t('{count} messages could not be fetched', { count: skipped.size }));

    const done = uids.filter((uid) => uid <= last && !skipped.has(uid)).slice(0, BATCH);
    if (done.length === 0 || !client.usable) return;
    await client.mailboxCreate(doneFolder).catch(() => undefined);
    if (!(await client.messageMove(done, doneFolder, { uid: true })))
      throw new Explained(
        t('Mail was taken in, but could not be moved to {doneFolder}', { doneFolder }),
      );
  });
}
