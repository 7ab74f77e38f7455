/** The actions that change the ticket itself. */
import { t, type Message } from '../../platform/messages/message.ts';
import { paragraphs } from '../../platform/web/fields.ts';
import type { Worker } from '../../setup/lists/procedures.ts';
import { remark } from '../../tickets/core/history.ts';
import { MAX_TAGS } from '../../tickets/core/outcome.ts';
import { tagsField } from '../../tickets/core/text.ts';
import { filledIn, PLACEHOLDER_HINT, withPlaceholders } from '../../tickets/mail/placeholders.ts';
import { picked } from '../../tickets/properties/choosing.ts';
import { isState, stateOrStatus, wordOrId } from '../../tickets/properties/status.ts';
import type { Acting, Action, Context } from './actions.ts';
import { assigneeFor } from './assigning.ts';
import { ruleKinds } from './kinds.ts';

const queueIdOf = ({ lists, ticket, change }: Acting) =>
  lists.queueOf(change.categoryId ?? ticket.categoryId).id;

const move: Action<number> = {
  name: 'setCategoryId',
  label: t('Move it to'),
  schema: picked,
  input: ({ lists }) => ({ options: lists.options('category') }),
  describe: (id, { lists }) => t('move it to {name}', { name: lists.nameOf(id) }),
  effect: (id, { lists }) => (lists.isOffered('category', id) ? { categoryId: id } : {}),
};

const setPriority: Action<number> = {
  name: 'setPriorityId',
  label: t('Set its priority'),
  schema: picked,
  input: ({ lists }) => ({ options: lists.options('priority') }),
  describe: (id, { lists }) => t('set its priority to {name}', { name: lists.nameOf(id) }),
  effect: (id, { lists }) => (lists.isOffered('priority', id) ? { priorityId: id } : {}),
};

const setStatus: Action<string> = {
  name: 'setStatus',
  label: t('Set its status'),
  schema: stateOrStatus.schema,
  input: ({ lists }) => ({ options: stateOrStatus.options(lists) }),
  describe: (value, { lists }) =>
    t('make it {status}', { status: stateOrStatus.nameOf(value, lists) }),
  effect(value, { lists }) {
    const statusId = isState(value) ? lists.statusFor(value) : Number(value);
    return lists.isOffered('status', statusId) ? { statusId } : {};
  },
};

/** A choice of one of `words`, or of a technician. */
function personChoice(words: Record<string, Message>) {
  const options = Object.entries(words).map(([id, name]) => ({ id, name }));
  return {
    namesPerson: true,
    schema: wordOrId(words),
    input: ({ lists }: Context) => ({ options: [...options, ...lists.workers] }),
    nameOf: (value: string, { lists }: Context) =>
      words[value] ??
      lists.workers.find(({ id }) => String(id) === value)?.name ??
      t('someone who has left'),
  };
}

const assignees = personChoice({
  turn: t('the queue’s members in turn'),
  least: t('the least busy member'),
  nobody: t('nobody'),
});

const assign: Action<string> = {
  ...assignees,
  name: 'assign',
  label: t('Assign it to'),
  describe: (value, context) =>
    t('assign it to {name}', { name: assignees.nameOf(value, context) }),
  effect: async (value, acting) => ({
    assigneeId: await assigneeFor(value, queueIdOf(acting), acting),
  }),
};

const addTags: Action<string[]> = {
  name: 'addTags',
  label: t('Add tags'),
  schema: tagsField,
  describe: (tags) => t('tag it {tags}', { tags: tags.join(', ') }),
  effect: (tags, { ticket }) => ({
    tags: [...new Set([...ticket.tags, ...tags])].slice(0, MAX_TAGS),
  }),
};

function writing(kind: 'reply' | 'note'): Pick<Action<string>, 'name' | 'schema' | 'effect'> {
  return {
    name: kind,
    schema: withPlaceholders(paragraphs(t('Text'), 5000)),
    effect(text, { services, lists, ticket, change }) {
      const assignee = lists.workers.find(({ id }) => id === change.assigneeId);
      const about = { ...ticket, assigneeName: assignee?.name ?? ticket.assigneeName };
      return {
        message: { kind, body: filledIn(services, text, about, services.config.COMPANY_NAME) },
      };
    },
  };
}

const reply: Action<string> = {
  ...writing('reply'),
  label: t('Reply'),
  input: () => ({ rows: 3, hint: PLACEHOLDER_HINT }),
  describe: () => t('reply'),
};

const note: Action<string> = {
  ...writing('note'),
  label: t('Or add a note'),
  input: () => ({ rows: 2 }),
  describe: () => t('add a note'),
};

const readers = personChoice({
  assignee: t('the assignee'),
  queue: t('the queue’s members'),
  managers: t('the managers'),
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
  label: t('Tell'),
  describe: (value, context) => t('tell {name}', { name: readers.nameOf(value, context) }),
  effect(value, acting) {
    const alerted = readersFor(value, acting);
    if (alerted.length === 0) return {};
    return {
      alerted,
      history: [remark(ruleKinds('rule-told', { names: alerted.map(({ name }) => name) }))],
    };
  },
};

export const TICKET_ACTIONS = [move, setPriority, setStatus, assign, addTags, reply, note, notify];
