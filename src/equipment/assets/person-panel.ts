import type { Person } from '../../people/profiles/procedures.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { findAssets } from './assets.ts';
import { ASSET_STATES as states } from './procedures.ts';

export const assetsOfPerson: Panel<Person> = async (services, viewer, person) => {
  const assets = await findAssets(services, viewer, { holderId: person.id });
  return assets.length > 0
    ? { view: 'equipment/assets/of-person', data: { person, assets, states } }
    : undefined;
};
