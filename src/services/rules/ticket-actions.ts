/** The actions that change the ticket itself. */
import { paragraphs } from '../../platform/web/fields.ts';
import { STATES } from '../../setup/lists/kinds.ts';
import type { Worker } from '../../setup/lists/procedures.ts';
import { remark } from '../../tickets/core/history.ts';
import { MAX_TAGS } from '../../tickets/core/outcome.ts';
import { tagsField } from '../../tickets/core/text.ts';
import { filledIn, PLACEHOLDER_HINT, withPlaceholders } from '../../tickets/mail/placeholders.ts';
import type { Acting, Action, Context } from './actions.ts';
import { assigneeFor } from './assigning.ts';
import { isState, picked, statusName, statusOptions, wordOrId } from './choices.ts';

const queueIdOf = ({ lists, ticket, change }: Acting) =>
  lists.queueOf(change.categoryId ?? ticket.categoryId).id;

const move: Action<number> = {
  name: 'setCategoryId',
  label: 'Move it to',
  schema: picked,
  input: ({ lists }) => ({ options: lists.options('category') }),
  describe: (id, { lists }) => `move it to ${lists.nameOf(id) ?? ''}`,
  effect: (id, { lists }) => (lists.isOffered('category', id) ? { categoryId: id } : {}),
};

const setPriority: Action<number> = {
  name: 'setPriorityId',
  label: 'Set its priority',
  schema: picked,
  input: ({ lists }) => ({ options: lists.options('priority') }),
  describe: (id, { lists }) => `set its priority to ${lists.nameOf(id) ?? ''}`,
  effect: (id, { lists }) => (lists.isOffered('priority', id) ? { priorityId: id } : {}),
};

const setStatus: Action<string> = {
  name: 'setStatus',
  label: 'Set its status',
  schema: wordOrId(STATES),
  input: ({ lists }) => ({ options: statusOptions(lists) }),
  describe: (value, { lists }) => `make it ${statusName(value, lists) ?? ''}`,
  effect(value, { lists }) {
    const statusId = isState(value) ? lists.statusFor(value) : Number(value);
    return lists.isOffered('status', statusId) ? { statusId } : {};
  },
};

/** A choice of one of `words`, or of a technician. */
function personChoice(words: Record<string, string>) {
  const options = Object.entries(words).map(([id, name]) => ({ id, name }));
  return {
    namesPerson: true,
    schema: wordOrId(words),
    input: ({ lists }: Context) => ({ options: [...options, ...lists.workers] }),
    nameOf: (value: string, { lists }: Context) =>
      words[value] ??
      lists.workers.find(({ id }) => String(id) === value)?.name ??
      'someone who has left',
  };
}

const assignees = personChoice({
  turn: 'the queue’s members in turn',
  least: 'the least busy member',
  nobody: 'nobody',
});

const assign: Action<string> = {
  ...assignees,
  name: 'assign',
  label: 'Assign it to',
  describe: (value, context) => `assign it to ${assignees.nameOf(value, context)}`,
  effect: async (value, acting) => ({
    assigneeId: await assigneeFor(value, queueIdOf(acting), acting),
  }),
};

const addTags: Action<string[]> = {
  name: 'addTags',
  label: 'Add tags',
  schema: tagsField,
  describe: (tags) => `tag it ${tags.join(', ')}`,
  effect: (tags, { ticket }) => ({
    tags: [...new Set([...ticket.tags, ...tags])].slice(0, MAX_TAGS),
  }),
};

function writing(kind: 'reply' | 'note'): Pick<Action<string>, 'name' | 'schema' | 'effect'> {
  return {
    name: kind,
    schema: withPlaceholders(paragraphs('text', 5000)),
    effect(text, { services, lists, ticket, change }) {
      const assignee = lists.workers.find(({ id }) => id === change.assigneeId);
      const about = { ...ticket, assigneeName: assignee?.name ?? ticket.assigneeName };
      return { message: { kind, body: filledIn(text, about, services.config.COMPANY_NAME) } };
    },
  };
}

const reply: Action<string> = {
  ...writing('reply'),
  label: 'Reply',
  input: () => ({ rows: 3, hint: PLACEHOLDER_HINT }),
  describe: () => 'reply',
};

const note: Action<string> = {
  ...writing('note'),
  label: 'Or add a note',
  input: () => ({ rows: 2 }),
  describe: () => 'add a note',
};

const readers = personChoice({
  assignee: 'the assignee',
  queue: 'the queue’s members',
  managers: 'the managers',
});

function readersFor(value: string, acting: Acting): Worker[] {
  const { lists, ticket, change } = acting;
  if (value === 'queue') return lists.membersOf(queueIdOf(acting));
  if (value === 'managers') return lists.workers.filter(({ role }) => role === 'manager');
  const personId = value === 'assignee' ? (change.assigneeId ?? ticket.assigneeId) : Number(value);
  return lists.workers.filter(({ id }) => id === personId);
}

const notify: Action<string> = {
  ...readers,
  name: 'notify',
  label: 'Tell',
  describe: (value, context) => `tell ${readers.nameOf(value, context)}`,
  effect(value, acting) {
    const alerted = readersFor(value, acting);
    if (alerted.length === 0) return {};
    return { alerted, history: [remark(`told ${alerted.map(({ name }) => name).join(', ')}`)] };
  },
};

export const TICKET_ACTIONS = [move, setPriority, setStatus, assign, addTags, reply, note, notify];
