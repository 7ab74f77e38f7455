/** What a status means to the desk, whatever managers call it. */
export const STATES = {
  new: 'New: nobody has started on it',
  open: 'Open: being worked on',
  waiting: 'Waiting: the requester must answer',
  held: 'Held: waiting for someone else',
  resolved: 'Resolved: fixed, unless the requester says otherwise',
  closed: 'Closed: finished',
} as const;

export type State = keyof typeof STATES;

export function isOpen(state: State): boolean {
  return state !== 'resolved' && state !== 'closed';
}

export interface ListKind {
  slug: string;
  title: string;
  one: string;
  description: string;
  /** Whether the desk stops working without one. */
  needed: boolean;
  hasDefault: boolean;
  inQueue?: boolean;
}

const kinds = {
  category: {
    slug: 'categories',
    title: 'Categories',
    one: 'category',
    description: 'What a ticket is about. Its category decides its queue.',
    needed: true,
    hasDefault: true,
    inQueue: true,
  },
  location: {
    slug: 'locations',
    title: 'Locations',
    one: 'location',
    description: 'The offices and sites where people work.',
    needed: false,
    hasDefault: true,
  },
  priority: {
    slug: 'priorities',
    title: 'Priorities',
    one: 'priority',
    description: 'How pressing a ticket is, most pressing first.',
    needed: true,
    hasDefault: true,
  },
  status: {
    slug: 'statuses',
    title: 'Statuses',
    one: 'status',
    description: 'Where a ticket stands. The desk uses the first status of each state by itself.',
    needed: true,
    hasDefault: false,
  },
  shelf: {
    slug: 'shop-categories',
    title: 'Shop categories',
    one: 'shop category',
    description: 'How the shop’s products are grouped.',
    needed: true,
    hasDefault: false,
  },
} satisfies Record<string, ListKind>;

export type ListName = keyof typeof kinds;
export const LISTS: Record<ListName, ListKind> = kinds;

export const MAX_ITEMS = 2000;
