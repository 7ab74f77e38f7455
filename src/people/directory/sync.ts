import { audited } from '../../platform/audit/audit.ts';
import { Explained, found, oneLine, wordsOf } from '../../platform/errors.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { MINUTE } from '../../platform/util/time.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { addItem } from '../../setup/lists/editing.ts';
import { loadLists, type Lists } from '../../setup/lists/lists.ts';
import { addressKey, keyRanges } from '../profiles/addresses.ts';
import { withKeys } from '../profiles/details.ts';
import { absorb } from '../profiles/merging.ts';
import { personById } from '../profiles/people.ts';
import type { Person } from '../profiles/procedures.ts';
import { withDirectory } from './connection.ts';
import { DirectoryReader, type Entry } from './entries.ts';
import { mappings } from './groups.ts';
import { addressesIn } from './names.ts';
import { planSync, type Plan } from './plan.ts';
import { directoryApply, directoryPeopleGet } from './procedures.ts';
import { auditEntryOf, lastSync, linesOf, reportOf, type Report } from './report.ts';

async function write(services: Services, { changes }: Plan, lists: Lists): Promise<void> {
  const locations = new Map(lists.all('location').map(({ name, id }) => [caseless(name), id]));
  const people = [];
  for (const { after } of changes) {
    const key = caseless(after.office);
    if (key && !locations.has(key)) {
      locations.set(
        key,
        await addItem(services, undefined, { list: 'location', name: after.office }),
      );
    }
    people.push({ ...after, ...withKeys(after), locationId: locations.get(key) });
  }
  const members = people.flatMap(({ guid, queueIds }) =>
    queueIds.map((queueId) => ({ guid: guid ?? '', queueId })),
  );
  const addresses = people.flatMap(({ guid, further }) =>
    further.map((one) => ({ ...one, guid: guid ?? '', addressKey: addressKey(one.address) })),
  );
  await services.db.call(directoryApply, { people, members, addresses, now: services.now() });
}

/** Finds the person by the entry's GUID, never by its name. Call it in a transaction. */
async function linkedTo(inside: Services, { guid }: Entry): Promise<Person | undefined> {
  const { people } = await inside.db.call(directoryPeopleGet, { guid, addressKeys: [] });
  const linked = people.find((person) => person.guid === guid);
  return linked && personById(inside, linked.id);
}

async function mergeContacts(inside: Services, { merges }: Plan, by?: SignedIn): Promise<void> {
  for (const { contact, entry } of merges) {
    const [person, into] = [await personById(inside, contact.id), await linkedTo(inside, entry)];
    await absorb(inside, by, found(person), found(into));
  }
}

type Mode = 'preview' | 'asked' | 'scheduled';

/** Plans and writes in one transaction, so that everyone changes or nobody does. */
function reconcile(services: Services, entries: Entry[], mode: Mode | 'sign-in', by?: SignedIn) {
  return atomically(services, async (inside) => {
    const one = mode === 'sign-in' ? entries[0] : undefined;
    const scope = { ...one, addressKeys: one ? addressesIn(one).flatMap(keyRanges) : [] };
    const { people, further } = await inside.db.call(directoryPeopleGet, scope);
    const lists = await loadLists(inside);
    const plan = planSync({
      entries,
      complete: !one,
      people,
      further,
      lists,
      trustsOidc: Boolean(services.config.OIDC_WINDOWS_DOMAIN),
      mappings: await mappings.read(inside.db),
    });
    if (mode === 'scheduled' && plan.vanished > Math.max(10, plan.linked / 4)) {
      throw new Explained(
        t(
          '{count, plural, one {# person} other {# people}} would be deactivated for being missing. If that is right, start a sync by hand',
          { count: plan.vanished },
        ),
      );
    }
    const lines = linesOf(plan, lists);
    if (mode !== 'preview' && plan.changes.length > 0)
      await audited(inside, { by, ...auditEntryOf(plan, lines) }, () => write(inside, plan, lists));
    if (mode !== 'preview') await mergeContacts(inside, plan, by);
    return reportOf(plan, lines);
  });
}

export async function mappedGroups({ db }: Services): Promise<string[]> {
  return (await mappings.read(db)).map(({ group }) => group);
}

/** Returns the entry's person, who may have been merged away; nobody if it could not be linked. */
export function syncOne(services: Services, entry: Entry): Promise<Person | undefined> {
  return atomically(services, async (inside) => {
    await reconcile(inside, [entry], 'sign-in');
    return linkedTo(inside, entry);
  });
}

export async function syncAll(services: Services, mode: Mode, by?: SignedIn): Promise<Report> {
  const { config, db, log, now } = services;
  const groups = await mappedGroups(services);
  let result: Report = { at: now(), read: 0, changed: 0, changes: [], skipped: [] };
  try {
    const entries = await withDirectory(config, 10 * MINUTE, (client) =>
      new DirectoryReader(client, config, now()).everyone(groups),
    );
    if (entries.length === 0)
      throw new Explained(
        t('The directory listed nobody; check LDAP_BASE_DN and LDAP_USER_FILTER'),
      );
    result = { ...result, read: entries.length, ...(await reconcile(services, entries, mode, by)) };
  } catch (error) {
    result.problem = packed(wordsOf(error));
    log.warn({ problem: oneLine(error) }, 'The directory sync failed');
  }
  if (mode !== 'preview') await lastSync.write(db, result);
  return result;
}

export function directoryJobs(services: Services): Job[] {
  const { LDAP_URL, LDAP_SYNC_MINUTES } = services.config;
  const run = () => syncAll(services, 'scheduled');
  return LDAP_URL ? [{ name: 'sync-directory', every: LDAP_SYNC_MINUTES * MINUTE, run }] : [];
}
