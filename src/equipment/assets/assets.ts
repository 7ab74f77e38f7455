import { z } from 'zod';
import { pickPerson } from '../../people/profiles/people.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import type { Args } from '../../platform/db/procedure.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless, clipped, folded } from '../../platform/util/text.ts';
import { choice, day, line, oneOf, required, unlessEmpty } from '../../platform/web/fields.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import {
  ASSET_STATES,
  assetFind,
  assetList,
  assetSave,
  type Asset,
  type AssetState,
} from './procedures.ts';

export const stateField = unlessEmpty(
  oneOf(
    Object.keys(ASSET_STATES) as AssetState[],
    t('The state is one of {states}', { states: Object.keys(ASSET_STATES).join(', ') }),
  ),
);

export const assetForm = z.object({
  tag: required(line(t('Tag'), 60), t('Enter a tag')),
  type: line(t('Type'), 100),
  model: line(t('Model'), 100),
  serial: line(t('Serial number'), 100),
  holder: line(t('Holder'), 200),
  locationId: choice(t('Choose a location from the list')),
  state: stateField,
  warrantyEnd: day(t('Warranty end')),
  version: choice(t('Reload the asset')),
});

const keyOf = (tag: string) => clipped(caseless(tag), 180);

export async function findAssets(
  { db }: Services,
  by: Actor,
  filter: Partial<Args<typeof assetList.params>>,
): Promise<Asset[]> {
  return (await db.call(assetList, { skip: 0, take: 200, ...filter, actorId: by.id })).assets;
}

export async function readAsset(services: Services, by: Actor, id: number): Promise<Asset> {
  return found((await findAssets(services, by, { id }))[0]);
}

export async function assetByTag({ db }: Services, tag: string) {
  return (await db.call(assetFind, { tagKey: keyOf(tag) })).asset;
}

type Saved = Omit<Args<typeof assetSave.params>, 'actorId' | 'tagKey' | 'searchKey' | 'now'>;

export async function saveAsset({ db, now }: Services, by: Actor, asset: Saved): Promise<number> {
  const { tag, type, model, serial } = asset;
  const searchKey = clipped(folded(`${tag} ${type} ${model} ${serial} `), 700);
  const reasons = {
    'tag-taken': { tag: t('Another asset has the tag “{tag}”', { tag }) },
    stale: { '': t('Someone else changed this asset meanwhile. Save again to replace that') },
  };
  const saving = db.call(assetSave, {
    ...asset,
    actorId: by.id,
    tagKey: keyOf(tag),
    searchKey,
    now: now(),
  });
  return (await mapRefusals(reasons, saving)).asset.id;
}

/** Giving an asset to someone takes it out of stock, and taking it back puts it in. */
export async function editAsset(
  services: Services,
  by: Actor,
  input: z.output<typeof assetForm>,
  before?: Asset,
): Promise<number> {
  const { holder, locationId, state: asked = 'stock' } = input;
  if (
    locationId &&
    !(await loadLists(services)).isOffered('location', locationId, before?.locationId)
  ) {
    throw new InvalidInput({ locationId: t('Choose a location from the list') });
  }
  const kept = caseless(holder) === before?.holderLogin;
  const returned = kept && asked === 'stock';
  const holderId =
    !holder || returned
      ? null
      : kept
        ? before.holderId
        : (await pickPerson(services, 'holder', holder)).id;
  const moved = (before?.holderId ?? null) !== holderId;
  const state =
    moved && (asked === 'stock' || asked === 'use') ? (holderId ? 'use' : 'stock') : asked;
  return saveAsset(services, by, {
    ...input,
    id: before?.id,
    version: input.version ?? before?.version,
    holderId,
    state,
  });
}
