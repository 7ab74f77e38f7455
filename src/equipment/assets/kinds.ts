import { defineKinds } from '../../platform/messages/records.ts';

export const assetKinds = defineKinds({
  'asset-linked': '{actor} added the asset {tag}',
  'asset-unlinked': '{actor} removed the asset {tag}',
});
