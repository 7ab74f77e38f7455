/** The selects of a rule's form. */
import { choice, line, toId } from '../../platform/web/fields.ts';
import { STATES, type State } from '../../setup/lists/kinds.ts';
import type { Lists } from '../../setup/lists/lists.ts';

export const picked = choice('Choose from the list').transform((id) => id ?? null);

export const wordOrId = (words: object) =>
  line('choice', 30).refine(
    (value) => !value || Object.hasOwn(words, value) || toId(value),
    'Choose from the list',
  );

export const isState = (value: string): value is State => Object.hasOwn(STATES, value);

/** A rule names either a state, or one status. */
export const statusName = (value: string, lists: Lists) =>
  isState(value) ? value : lists.nameOf(Number(value));

export const statusOptions = (lists: Lists) => [
  ...Object.keys(STATES).map((id) => ({ id, name: id, group: 'State' })),
  ...lists.options('status').map((option) => ({ ...option, group: 'Status' })),
];
