import { existsSync } from 'node:fs';
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { z } from 'zod';
import { findAssets } from '../assets/assets.ts';
import { audited } from '../audit/audit.ts';
import { storedValue } from '../db/stored-value.ts';
import { InvalidInput } from '../errors.ts';
import { pathOf, removeStored } from '../files/store.ts';
import type { Job } from '../jobs/runner.ts';
import { sparseDetails, withKeys } from '../people/details.ts';
import { personAccessSet, personUpdate, type Person } from '../people/procedures.ts';
import { atomically, type Services } from '../services.ts';
import { findOrders } from '../shop/orders.ts';
import { clipped, counted } from '../text.ts';
import { reindex } from '../tickets/indexing.ts';
import { after, DAY, HOUR } from '../time.ts';
import { LARGEST_ID } from '../web/fields.ts';
import { DESK, type Actor } from '../web/user.ts';
import { zipOf } from '../zip.ts';
import { personAnonymise, personDataGet, ticketPurge } from './procedures.ts';

/** Days for which a closed ticket is kept; null for ever. */
export const retention = storedValue('retention', z.number().nullable().default(null));

export async function exportPerson(services: Services, person: Person) {
  const { files, ...rest } = await services.db.call(personDataGet, person);
  const orders = await findOrders(services, DESK, { requesterId: person.id, take: LARGEST_ID });
  const assets = await findAssets(services, DESK, { holderId: person.id, take: LARGEST_ID });
  const entries = files.map(({ id, name, storedAs }) => ({
    name: `files/${id}-${name.replace(/[\\/:]/g, '_')}`,
    path: pathOf(services.config, storedAs),
  }));
  return zipOf([
    { name: 'person.json', text: JSON.stringify({ person, ...rest, orders, assets }, null, 2) },
    ...entries.filter(({ path }) => existsSync(path)),
  ]);
}

export async function anonymise(services: Services, by: Actor, person: Person): Promise<void> {
  if (person.active) throw new InvalidInput({ '': `Deactivate ${person.name} first` });
  const { id, login } = person;
  const alias = `Former colleague ${id}`;
  const { files } = await services.db.call(personDataGet, person);
  // One word, or none, would be replaced inside other words too.
  const known = {
    name: person.name.includes(' ') ? person.name : alias,
    email: person.email || alias,
    mention: login.length > 3 ? clipped(`@${login} `, 200) : alias,
  };

  await atomically(services, (inside) =>
    audited(inside, { by, summary: `Anonymised person ${id}` }, async (tx) => {
      const { tickets } = await tx.call(personAnonymise, { id, login, alias, ...known });
      await tx.call(personUpdate, { id, ...withKeys(sparseDetails(`~former.${id}`, alias)) });
      await tx.call(personAccessSet, { id, role: 'employee', active: false, queueIds: [] });
      for (const ticket of tickets) await reindex(inside, ticket.id);
    }),
  );
  const kept = new Set(
    (await services.db.call(personDataGet, person)).files.map((file) => file.id),
  );
  for (const file of files)
    if (!kept.has(file.id)) await removeStored(services.config, file.storedAs);
  await services.db.scrub();
}

export function retentionJob(services: Services): Job {
  const { db, now } = services;
  async function run(stopping: AbortSignal) {
    const days = await retention.read(db);
    let total = 0;
    while (days !== null && !stopping.aborted) {
      const { tickets } = (await db.call(ticketPurge, { before: after(now(), -days * DAY) }))
        .purged;
      if (tickets === 0) break;
      total += tickets;
      await yieldTurn();
    }
    if (total === 0) return;
    await audited(
      services,
      {
        summary: `Deleted ${counted(total, 'closed ticket')}, kept for ${counted(days ?? 0, 'day')}`,
      },
      () => Promise.resolve(),
    );
    await db.scrub();
  }
  return { name: 'delete-old-tickets', every: 6 * HOUR, run };
}
