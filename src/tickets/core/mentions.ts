import { caseless } from '../../platform/util/text.ts';
import type { Lists } from '../../setup/lists/lists.ts';

/** The colleagues that a note names as `@login`. Only those who work the queue may read it. */
export function mentionsIn(note: string, lists: Lists, queueId: number) {
  const logins = new Set(
    note
      .match(/(?<=(?:^|[\s(\]])@)[^\s,;:!?()]+/g)
      ?.map((login) => caseless(login).replace(/\.+$/, '')),
  );
  const named = lists.workers.filter(({ login }) => logins.has(login));
  const reached = lists.workersOf(queueId).filter((worker) => named.includes(worker));
  return {
    reached,
    unreached: named.filter((worker) => !reached.includes(worker)).map(({ name }) => name),
  };
}
