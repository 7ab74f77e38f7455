import { searchShape } from '../../people/profiles/procedures.ts';
import {
  bool,
  ids,
  int,
  many,
  maybe,
  one,
  optional,
  procedure,
  text,
  time,
  word,
  type Row,
} from '../../platform/db/procedure.ts';
import { t } from '../../platform/messages/message.ts';

export const ASSET_STATES = {
  stock: t('In stock'),
  use: t('In use'),
  repair: t('Being repaired'),
  lost: t('Lost'),
  retired: t('Retired'),
} as const;
export type AssetState = keyof typeof ASSET_STATES;

const state = word<AssetState>();
const holderName = optional(text(201));
const details = {
  tag: text(60),
  type: text(100),
  model: text(100),
  serial: text(100),
  holderId: optional(int),
  locationId: optional(int),
  state,
  warrantyEnd: text(10),
};
const asset = {
  id: int,
  version: int,
  ...details,
  holderName,
  holderLogin: optional(text(200)),
  holderActive: optional(bool),
  total: int,
};

export type Asset = Row<typeof asset>;

export const assetList = procedure(
  'asset_list',
  {
    actorId: int,
    id: optional(int),
    holderId: optional(int),
    ticketId: optional(int),
    state: optional(state),
    toReturn: optional(bool),
    ...searchShape,
    afterId: optional(int),
    skip: int,
    take: int,
  },
  { assets: many(asset) },
);

export const assetFind = procedure(
  'asset_find',
  { tagKey: text(180) },
  { asset: maybe({ id: int, tag: details.tag, model: details.model }) },
);

export const assetHistoryGet = procedure(
  'asset_history_get',
  { actorId: int, assetId: int },
  {
    events: many({ state, holderName, actorName: text(201), createdAt: time }),
    tickets: many({ id: int, subject: text(255), statusId: int }),
  },
);

export const assetSave = procedure(
  'asset_save',
  {
    actorId: int,
    id: optional(int),
    version: optional(int),
    ...details,
    tagKey: text(180),
    searchKey: text(700),
    now: time,
  },
  { asset: one({ id: int }) },
);

export const ticketAssetSet = procedure('ticket_asset_set', {
  ticketId: int,
  assetId: int,
  linked: bool,
});

export const ticketAssetMove = procedure('ticket_asset_move', { ticketId: int, targetId: int });

export const ticketAssetPurge = procedure('ticket_asset_purge', { ticketIds: ids });
