import { audited, differences } from '../../platform/audit/audit.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { listKinds } from '../../platform/web/list-pages.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { deadlinesReconsider } from '../slas/procedures.ts';
import { isOpen, listItemKinds, LISTS, MAX_ITEMS, type ListName, type State } from './kinds.ts';
import type { Lists } from './lists.ts';
import * as sql from './procedures.ts';
import type { Item } from './procedures.ts';
import { ITEM_WORDS } from './words.ts';

export interface NewItem {
  list: ListName;
  name: string;
  queueId?: number | null;
  state?: State;
  stopsClock?: boolean;
}

/** A finished ticket's clock always stands still, and only a status has one. */
function clockChoice(state: State | null | undefined, usual: boolean, asked = usual): boolean {
  if (asked === usual || (state && isOpen(state))) return asked;
  throw new InvalidInput({ stopsClock: t('Only a status of open tickets can choose this') });
}

const named = ({ list, name }: NewItem | Item) => ({ one: LISTS[list].one, name });

const facts = (name: string, isDefault: boolean, stopsClock: boolean) => ({
  'list-fact-name': name,
  'list-fact-default': isDefault,
  'list-fact-stops-clock': stopsClock,
});

const refusals = (list: ListName, name: string) => ({
  'name-taken': { name: ITEM_WORDS[list].taken({ name }) },
  'list-full': { name: t('A list holds at most {max, number} items', { max: MAX_ITEMS }) },
});

export async function addItem(services: Services, by: SignedIn | undefined, item: NewItem) {
  const { state } = item;
  const stopsUsually = state !== undefined && (state === 'waiting' || !isOpen(state));
  const stopsClock = clockChoice(state, stopsUsually, item.stopsClock);
  const args = { ...item, stopsClock, nameKey: caseless(item.name), max: MAX_ITEMS };
  const adding = audited(services, { by, summary: listKinds('item-added', named(item)) }, (tx) =>
    tx.call(sql.listItemAdd, args),
  );
  return (await mapRefusals(refusals(item.list, item.name), adding)).item.id;
}

export async function updateItem(
  services: Services,
  by: SignedIn,
  item: Item,
  input: { name: string; makeDefault: boolean; stopsClock?: boolean },
) {
  const { name, makeDefault } = input;
  const stopsClock = clockChoice(item.state, item.stopsClock, input.stopsClock);
  const details = differences(
    listItemKinds,
    facts(item.name, item.isDefault, item.stopsClock),
    facts(name, item.isDefault || makeDefault, stopsClock),
  );
  const updating = audited(
    services,
    { by, summary: listKinds('item-changed', named(item)), details },
    async (tx) => {
      await tx.call(sql.listItemUpdate, {
        id: item.id,
        name,
        nameKey: caseless(name),
        stopsClock,
        makeDefault,
      });
      if (stopsClock !== item.stopsClock)
        await tx.call(deadlinesReconsider, { now: services.now() });
    },
  );
  await mapRefusals(refusals(item.list, name), updating);
}

export async function moveItem(
  services: Services,
  by: SignedIn,
  lists: Lists,
  item: Item,
  up: boolean,
) {
  const peers = lists.all(item.list).filter(({ queueId }) => queueId === item.queueId);
  const other = peers[peers.indexOf(item) + (up ? -1 : 1)];
  if (!other) return;
  const summary = listKinds(up ? 'item-moved-up' : 'item-moved-down', named(item));
  const moving = audited(services, { by, summary }, (tx) =>
    tx.call(sql.listItemSwap, { id: item.id, otherId: other.id }),
  );
  await mapRefusals({}, moving);
}

/** Says whether the item was retired, because it is in use, or deleted. */
export async function removeItem(services: Services, by: SignedIn, item: Item) {
  const summary = listItemKinds('list-item-removed', named(item));
  const removing = audited(services, { by, summary }, (tx) =>
    tx.call(sql.listItemRemove, { id: item.id, keepOne: LISTS[item.list].needed }),
  );
  const outcome = await mapRefusals(
    { 'last-item': { '': ITEM_WORDS[item.list].last({ name: item.name }) } },
    removing,
  );
  return outcome.item.retired ? 'retired' : 'deleted';
}

export async function restoreItem(services: Services, by: SignedIn, item: Item) {
  await audited(services, { by, summary: listItemKinds('list-item-restored', named(item)) }, (tx) =>
    tx.call(sql.listItemRestore, { id: item.id }),
  );
}
