import { z } from 'zod';
import { assetForm, editAsset, findAssets, readAsset } from '../../equipment/assets/assets.ts';
import { ASSET_STATES, type AssetState } from '../../equipment/assets/procedures.ts';
import { STAFF } from '../../platform/web/user.ts';
import { endpoint, given, id, paged, pageOf, pageQuery } from './endpoint.ts';

const text = z.string();
const state = z.enum(Object.keys(ASSET_STATES) as AssetState[]);
const asset = z.object({
  id,
  tag: text,
  type: text,
  model: text,
  serial: text,
  holderId: id.nullable(),
  holderLogin: text.nullable(),
  locationId: id.nullable(),
  state,
  warrantyEnd: text,
});
const assetInput = assetForm
  .omit({ version: true })
  .extend({ locationId: id.nullish(), state: state.optional() });

export const ASSETS = [
  endpoint({
    route: 'GET /assets',
    summary: 'Assets, oldest first. Employees see their own',
    query: pageQuery,
    response: pageOf(asset),
    handle: async ({ services, by, query: { cursor, limit } }) =>
      paged(await findAssets(services, by, { afterId: cursor, take: limit + 1 }), limit),
  }),
  endpoint({
    route: 'GET /assets/:id',
    summary: 'One asset',
    response: asset,
    handle: ({ services, by, id }) => readAsset(services, by, id),
  }),
  endpoint({
    route: 'POST /assets',
    summary: 'Add an asset. The holder is a login or an address',
    roles: STAFF,
    body: assetInput,
    status: 201,
    response: asset,
    handle: async ({ services, by, body }) =>
      readAsset(services, by, await editAsset(services, by, body)),
  }),
  endpoint({
    route: 'PATCH /assets/:id',
    summary: 'Change an asset',
    roles: STAFF,
    body: assetInput.extend({ tag: assetInput.shape.tag.prefault('-') }),
    response: asset,
    async handle(call) {
      const { services, by, id } = call;
      const before = await readAsset(services, by, id);
      await editAsset(
        services,
        by,
        { ...before, holder: before.holderLogin ?? '', ...given(call) },
        before,
      );
      return readAsset(services, by, id);
    },
  }),
];
