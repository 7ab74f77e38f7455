/** A row's status, priority and category, in this desk's terms. */
import { folded } from '../../platform/util/text.ts';
import { STATES, type State } from '../../setup/lists/kinds.ts';
import { type Entry } from './entry.ts';
import type { Names } from './names.ts';

const STATE_WORDS: [State, RegExp][] = [
  ['closed', /^(clos|done|cancel|merged|archived|deleted|declined|rejected|geschlossen)/],
  ['resolved', /^(resol|solved|complete|fixed|gelost|pending close)/],
  ['waiting', /^(waiting (for|on) (customer|requester|user))/],
  ['held', /^(pending|on hold|waiting(?! for support)|en attente|blocked)/],
  ['new', /^(new|nouveau|neu|to do)$/],
  ['open', /^(open|reopened|in progress|processing|assigned|waiting for support|en cours|offen)/],
];

/** Other products' words for the priorities that a desk starts with. */
const PRIORITY_WORDS = [
  ['Urgent', /^(blocker|critical|emergency|highest|very high|tres haute|majeure)$/],
  ['High', /^(3 high|haute|hoch)$/],
  ['Normal', /^(medium|major|2 normal|moyenne|mittel)$/],
  ['Low', /^(minor|trivial|lowest|very low|1 low|(tres )?basse|niedrig)$/],
] as const;

export async function statusOf(entry: Entry, names: Names, resolved: boolean): Promise<number> {
  const [name, meaning] = [entry.text('status'), entry.text('state')];
  const same = names.existing('status', name);
  if (same) return same;
  const like = STATE_WORDS.find(([, words]) => words.test(folded(name)))?.[0];
  if (name && Object.hasOwn(STATES, meaning))
    return names.item('status', name, { state: meaning as State });
  if (like || !name) return names.lists.statusFor(like ?? (resolved ? 'closed' : 'new'));
  return names.item('status', name, { state: resolved ? 'closed' : 'open' });
}

export async function priorityOf(name: string, names: Names): Promise<number> {
  const like = PRIORITY_WORDS.find(([, words]) => words.test(folded(name)))?.[0] ?? '';
  if (!name) return names.lists.defaultOf('priority')?.id ?? 0;
  return (
    names.existing('priority', name) ??
    names.existing('priority', like) ??
    names.item('priority', name)
  );
}

export async function categoryOf(entry: Entry, names: Names): Promise<number> {
  const queueId = entry.text('queue') ? await names.queue(entry.text('queue')) : undefined;
  if (entry.text('category'))
    return names.item('category', entry.text('category'), queueId ? { queueId } : {});
  const usual = names.lists.defaultOf('category');
  return (names.lists.all('category').find((item) => item.queueId === queueId) ?? usual)?.id ?? 0;
}
