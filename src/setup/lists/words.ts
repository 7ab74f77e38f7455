import { phrase, t, type Message, type Phrase } from '../../platform/messages/message.ts';
import type { ListName } from './kinds.ts';

/** What the pages say of one list's items. */
export interface ItemWords {
  add: Message;
  /** Unset where the list has no default. */
  makeDefault?: Message;
  remove: Message;
  yesRemove: Message;
  restore: Message;
  taken: Phrase<'name'>;
  last: Phrase<'name'>;
}

export const ITEM_WORDS: Record<ListName, ItemWords> = {
  category: {
    add: t('New category'),
    makeDefault: t('Make this the default category'),
    remove: t('Remove this category'),
    yesRemove: t('Yes, remove this category'),
    restore: t('Restore this category'),
    taken: phrase('There is already a category called “{name}”'),
    last: phrase('“{name}” is the only category in service. Add another first'),
  },
  location: {
    add: t('New location'),
    makeDefault: t('Make this the default location'),
    remove: t('Remove this location'),
    yesRemove: t('Yes, remove this location'),
    restore: t('Restore this location'),
    taken: phrase('There is already a location called “{name}”'),
    last: phrase('“{name}” is the only location in service. Add another first'),
  },
  priority: {
    add: t('New priority'),
    makeDefault: t('Make this the default priority'),
    remove: t('Remove this priority'),
    yesRemove: t('Yes, remove this priority'),
    restore: t('Restore this priority'),
    taken: phrase('There is already a priority called “{name}”'),
    last: phrase('“{name}” is the only priority in service. Add another first'),
  },
  status: {
    add: t('New status'),
    remove: t('Remove this status'),
    yesRemove: t('Yes, remove this status'),
    restore: t('Restore this status'),
    taken: phrase('There is already a status called “{name}”'),
    last: phrase('“{name}” is the only status for its state. Add another first'),
  },
  shelf: {
    add: t('New shop category'),
    remove: t('Remove this shop category'),
    yesRemove: t('Yes, remove this shop category'),
    restore: t('Restore this shop category'),
    taken: phrase('There is already a shop category called “{name}”'),
    last: phrase('“{name}” is the only shop category in service. Add another first'),
  },
};
