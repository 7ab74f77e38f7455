import { audited, differences } from '../../platform/audit/audit.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import { InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { deadlinesReconsider } from '../slas/procedures.ts';
import { isOpen, LISTS, MAX_ITEMS, type ListName, type State } from './kinds.ts';
import type { Lists } from './lists.ts';
import * as sql from './procedures.ts';
import type { Item } from './procedures.ts';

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
  throw new InvalidInput({ stopsClock: 'Only a status of open tickets can choose this' });
}

const label = ({ list, name }: NewItem | Item) => `the ${LISTS[list].one} “${name}”`;

const refusals = (list: ListName, name: string) => ({
  'name-taken': { name: `There is already a ${LISTS[list].one} called “${name}”` },
  'list-full': { name: `A list holds at most ${MAX_ITEMS.toLocaleString('en')} items` },
});

export async function addItem(services: Services, by: SignedIn | undefined, item: NewItem) {
  const { state } = item;
  const stopsUsually = state !== undefined && (state === 'waiting' || !isOpen(state));
  const stopsClock = clockChoice(state, stopsUsually, item.stopsClock);
  const args = { ...item, stopsClock, nameKey: caseless(item.name), most: MAX_ITEMS };
  const adding = audited(services, { by, summary: `Added ${label(item)}` }, (tx) =>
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
  const detail = differences(
    { Name: item.name, Default: item.isDefault, 'Stops the clock': item.stopsClock },
    { Name: name, Default: item.isDefault || makeDefault, 'Stops the clock': stopsClock },
  );
  const updating = audited(
    services,
    { by, summary: `Changed ${label(item)}`, detail },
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
  const summary = `Moved ${label(item)} ${up ? 'up' : 'down'}`;
  const moving = audited(services, { by, summary }, (tx) =>
    tx.call(sql.listItemSwap, { id: item.id, otherId: other.id }),
  );
  await mapRefusals({}, moving);
}

/** Says whether the item was retired, because it is in use, or deleted. */
export async function removeItem(services: Services, by: SignedIn, item: Item) {
  const { one, needed } = LISTS[item.list];
  const last = `“${item.name}” is the only ${one} ${item.state ? 'for its state' : 'in service'}`;
  const removing = audited(services, { by, summary: `Removed ${label(item)}` }, (tx) =>
    tx.call(sql.listItemRemove, { id: item.id, keepOne: needed }),
  );
  const outcome = await mapRefusals(
    { 'last-item': { '': `${last}. Add another first` } },
    removing,
  );
  return outcome.item.retired ? 'retired' : 'deleted';
}

export async function restoreItem(services: Services, by: SignedIn, item: Item) {
  await audited(services, { by, summary: `Restored ${label(item)}` }, (tx) =>
    tx.call(sql.listItemRestore, { id: item.id }),
  );
}
