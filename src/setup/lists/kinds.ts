import { t, type Message } from '../../platform/messages/message.ts';
import { defineKinds, type Recorded } from '../../platform/messages/records.ts';

export const listItemKinds = defineKinds({
  'list-item-removed': 'Removed the {one} “{name}”',
  'list-item-restored': 'Restored the {one} “{name}”',
  'list-category': 'category',
  'list-location': 'location',
  'list-priority': 'priority',
  'list-status': 'status',
  'list-shop-category': 'shop category',
  'list-fact-name': 'Name',
  'list-fact-default': 'Default',
  'list-fact-stops-clock': 'Stops the clock',
});

/** What a status means to the desk, whatever managers call it. */
export const STATES = {
  new: t('New: nobody has started on it'),
  open: t('Open: being worked on'),
  waiting: t('Waiting: the requester must answer'),
  held: t('Held: waiting for someone else'),
  resolved: t('Resolved: fixed, unless the requester says otherwise'),
  closed: t('Closed: finished'),
};

export type State = keyof typeof STATES;

export function isOpen(state: State): boolean {
  return state !== 'resolved' && state !== 'closed';
}

export interface ListKind {
  slug: string;
  title: Message;
  /** What one item is called, in the audit log. */
  one: Recorded;
  description: Message;
  /** Whether the desk stops working without one. */
  needed: boolean;
  inQueue?: boolean;
}

const kinds = {
  category: {
    slug: 'categories',
    title: t('Categories'),
    one: listItemKinds('list-category'),
    description: t('What a ticket is about. Its category decides its queue.'),
    needed: true,
    inQueue: true,
  },
  location: {
    slug: 'locations',
    title: t('Locations'),
    one: listItemKinds('list-location'),
    description: t('The offices and sites where people work.'),
    needed: false,
  },
  priority: {
    slug: 'priorities',
    title: t('Priorities'),
    one: listItemKinds('list-priority'),
    description: t('How pressing a ticket is, most pressing first.'),
    needed: true,
  },
  status: {
    slug: 'statuses',
    title: t('Statuses'),
    one: listItemKinds('list-status'),
    description: t(
      'Where a ticket stands. The desk uses the first status of each state by itself.',
    ),
    needed: true,
  },
  shelf: {
    slug: 'shop-categories',
    title: t('Shop categories'),
    one: listItemKinds('list-shop-category'),
    description: t('How the shop’s products are grouped.'),
    needed: true,
  },
} satisfies Record<string, ListKind>;

export type ListName = keyof typeof kinds;
export const LISTS: Record<ListName, ListKind> = kinds;

export const MAX_ITEMS = 2000;
