import {
  bool,
  int,
  many,
  one,
  optional,
  procedure,
  text,
  time,
  word,
  type Row,
} from '../../platform/db/procedure.ts';
import type { Role } from '../../platform/web/user.ts';
import type { ListName, State } from './kinds.ts';

const name = { name: text(100), nameKey: text(300) };

const item = {
  id: int,
  list: word<ListName>(),
  queueId: optional(int),
  name: text(100),
  state: optional(word<State>()),
  stopsClock: bool,
  isDefault: bool,
  active: bool,
};
const queue = {
  id: int,
  name: text(100),
  description: text(500),
  active: bool,
  isApplication: bool,
};
const worker = {
  id: int,
  login: text(200),
  name: text(201),
  email: text(254),
  role: word<Role>(),
  awayUntil: optional(time),
};

export type Item = Row<typeof item>;
export type Queue = Row<typeof queue>;
export type Worker = Row<typeof worker>;

export const listsGet = procedure(
  'lists_get',
  {},
  {
    items: many(item),
    queues: many(queue),
    workers: many(worker),
    members: many({ personId: int, queueId: int }),
  },
);

export const listItemAdd = procedure(
  'list_item_add',
  {
    list: item.list,
    queueId: item.queueId,
    ...name,
    state: item.state,
    stopsClock: optional(bool),
    max: int,
  },
  { item: one({ id: int }) },
);

export const listItemUpdate = procedure('list_item_update', {
  id: int,
  ...name,
  stopsClock: bool,
  makeDefault: bool,
});

export const listItemSwap = procedure('list_item_swap', { id: int, otherId: int });

export const listItemRemove = procedure(
  'list_item_remove',
  { id: int, keepOne: bool },
  { item: one({ retired: bool }) },
);

export const listItemRestore = procedure('list_item_restore', { id: int });
