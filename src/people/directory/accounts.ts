/** What signing in asks of the directory. Each question takes four seconds at most. */
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { SECOND } from '../../platform/util/time.ts';
import type { Person } from '../profiles/procedures.ts';
import { stillBound, withDirectory } from './connection.ts';
import { DirectoryReader, type Entry } from './entries.ts';
import { mappedGroups, syncOne } from './sync.ts';

const PATIENCE = 4 * SECOND;
const INVALID_CREDENTIALS = 49;
/** Said only of a password that is otherwise right. */
const MUST_CHANGE = /data (532|773)/;

/** Brings the entry's person up to date. They may have been merged away. */
async function personOf(
  services: Services,
  entry: Entry,
): Promise<Person | 'unlinked' | 'disabled'> {
  const person = await syncOne(services, entry);
  return entry.enabled ? (person ?? 'unlinked') : 'disabled';
}

/** For an account name or a UPN that someone else has vouched for. */
export async function directoryPerson(services: Services, name: string) {
  const { config, now } = services;
  const groups = await mappedGroups(services);
  const entry = await withDirectory(config, PATIENCE, (client) =>
    new DirectoryReader(client, config, now()).one(name, groups),
  );
  return entry && personOf(services, entry);
}

/** `names` are tried in order. Undefined for a wrong name or password. */
export async function checkDirectoryPassword(
  services: Services,
  names: string[],
  password: string,
) {
  // LDAP takes an empty password for an anonymous visit, and says yes.
  if (!password.replaceAll('\0', '')) return undefined;
  const { config, now } = services;
  const groups = await mappedGroups(services);

  const { entry, refusal } = await withDirectory(config, PATIENCE, async (client) => {
    let entry: Entry | undefined;
    for (const name of names)
      entry ??= await new DirectoryReader(client, config, now()).one(name, groups);
    try {
      if (entry) await stillBound(client).bind(entry.dn, password);
      return { entry };
    } catch (error) {
      if ((error as { code?: number }).code !== INVALID_CREDENTIALS) throw error;
      return { entry, refusal: String(error) };
    }
  });
  if (entry && !entry.enabled) await syncOne(services, entry);
  if (MUST_CHANGE.test(refusal ?? '')) {
    throw new InvalidInput(
      { password: t('Your Windows password has to be changed. Do that in Windows first') },
      401,
    );
  }
  return entry?.enabled && !refusal ? personOf(services, entry) : undefined;
}
