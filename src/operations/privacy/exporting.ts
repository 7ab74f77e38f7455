import { existsSync } from 'node:fs';
import { addressesOf } from '../../people/profiles/addresses.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import { audited } from '../../platform/audit/audit.ts';
import { registered } from '../../platform/capability.ts';
import { isHeld } from '../../platform/files/scanning/states.ts';
import { pathOf } from '../../platform/files/store.ts';
import type { Services } from '../../platform/services.ts';
import { zipOf } from '../../platform/util/zip.ts';
import type { Actor } from '../../platform/web/user.ts';
import { privacyKinds } from './kinds.ts';
import { personDataGet } from './procedures.ts';

export async function exportPerson(services: Services, by: Actor, person: Person) {
  const summary = privacyKinds('privacy-exported', { name: person.name, login: person.login });
  await audited(services, { by, summary }, () => Promise.resolve());
  const { files, ...rest } = await services.db.call(personDataGet, person);
  const parts = {};
  for (const read of registered(services, 'personData'))
    Object.assign(parts, await read(services, person.id));
  const addresses = await addressesOf(services, person.id);
  const inQuarantine = files.filter(isHeld).map(({ name }) => name);
  const entries = files
    .filter((file) => !isHeld(file))
    .map(({ id, name, storedAs }) => ({
      name: `files/${id}-${name.replace(/[\\/:]/g, '_')}`,
      path: pathOf(services.config, storedAs),
    }));
  return zipOf([
    {
      name: 'person.json',
      text: JSON.stringify({ person, addresses, ...rest, ...parts, inQuarantine }, null, 2),
    },
    ...entries.filter(({ path }) => existsSync(path)),
  ]);
}
