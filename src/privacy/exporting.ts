import { existsSync } from 'node:fs';
import { findAssets } from '../assets/assets.ts';
import { pathOf } from '../files/store.ts';
import { addressesOf } from '../people/addresses.ts';
import type { Person } from '../people/procedures.ts';
import type { Services } from '../services.ts';
import { findOrders } from '../shop/orders.ts';
import { LARGEST_ID } from '../web/fields.ts';
import { DESK } from '../web/user.ts';
import { zipOf } from '../zip.ts';
import { personDataGet } from './procedures.ts';

export async function exportPerson(services: Services, person: Person) {
  const { files, ...rest } = await services.db.call(personDataGet, person);
  const orders = await findOrders(services, DESK, { requesterId: person.id, take: LARGEST_ID });
  const assets = await findAssets(services, DESK, { holderId: person.id, take: LARGEST_ID });
  const addresses = await addressesOf(services, person.id);
  const entries = files.map(({ id, name, storedAs }) => ({
    name: `files/${id}-${name.replace(/[\\/:]/g, '_')}`,
    path: pathOf(services.config, storedAs),
  }));
  return zipOf([
    {
      name: 'person.json',
      text: JSON.stringify({ person, addresses, ...rest, orders, assets }, null, 2),
    },
    ...entries.filter(({ path }) => existsSync(path)),
  ]);
}
