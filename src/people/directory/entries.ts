/** Reads people and groups from Active Directory. */
import type { Client, Entry as LdapEntry } from 'ldapts';
import type { Config } from '../../platform/config.ts';
import { Explained } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { caseless, clipped, storable } from '../../platform/util/text.ts';
import { isEmail } from '../../platform/web/fields.ts';
import { directoryDomain, stillBound } from './connection.ts';
import { addressesIn, principalAmong, theOnly } from './names.ts';

export interface Entry {
  dn: string;
  guid: string;
  login: string;
  /** The `userPrincipalName`, in lower case, if one is set. */
  upn: string | null;
  enabled: boolean;
  firstName: string;
  lastName: string;
  email: string;
  /** The `smtp:` values of `proxyAddresses`. */
  aliases: string[];
  phone: string;
  office: string;
  department: string;
  title: string;
  managerDn: string;
  managerGuid: string | null;
  /** Those of the groups asked about that the person is in, however deeply. */
  groups: string[];
  /** Of an entry that is read alone: the others that have one of its addresses. */
  rivals?: Entry[];
}

const ATTRIBUTES = [
  'objectGUID',
  'sAMAccountName',
  'userPrincipalName',
  'userAccountControl',
  'accountExpires',
  'givenName',
  'sn',
  'displayName',
  'mail',
  'proxyAddresses',
  'telephoneNumber',
  'physicalDeliveryOfficeName',
  'department',
  'title',
  'manager',
];
const DISABLED = 2;
const IN_NESTED_GROUP = 'memberOf:1.2.840.113556.1.4.1941:';
/** Windows counts from 1601, in steps of 100 ns. */
const windowsTime = (ticks: string) => Number(ticks) / 10_000 - 11_644_473_600_000;

/** RFC 4515: a value can't end its filter or act as a wildcard. */
const escaped = (value: string) =>
  value.replace(/[*()\\\0]/g, (char) => `\\${char.charCodeAt(0).toString(16).padStart(2, '0')}`);

const guidOf = (found: LdapEntry) => (found.objectGUID as Buffer).toString('hex');

/** Exchange writes the main address's prefix in capitals. */
const smtp = (proxies: string[], prefix: RegExp) =>
  proxies
    .filter((proxy) => prefix.test(proxy))
    .map((proxy) => proxy.slice('smtp:'.length).trim())
    .filter((address) => isEmail(address) && address.length <= 254)
    .sort();

export function toEntry(found: LdapEntry, now: Date): Entry {
  const value = (name: string, length = 100) =>
    clipped(storable(String([found[name]].flat()[0] ?? '')).trim(), length);
  const login = caseless(value('sAMAccountName'));
  // Without this attribute a disabled account would look like any other.
  if (!login || !value('userAccountControl')) {
    throw new Explained(
      t('LDAP_BIND_DN may not read sAMAccountName and userAccountControl of {dn}', {
        dn: found.dn,
      }),
    );
  }
  const expires = value('accountExpires');
  const expired = Number(expires) > 0 && windowsTime(expires) < now.getTime();
  const lastName = value('sn');
  const proxies = [found.proxyAddresses ?? []]
    .flat()
    .map((proxy) => storable(String(proxy)).trim());
  return {
    dn: found.dn,
    guid: guidOf(found),
    login,
    upn: clipped(caseless(value('userPrincipalName', 254)), 254) || null,
    enabled: !(Number(value('userAccountControl')) & DISABLED) && !expired,
    firstName: value('givenName') || (lastName ? '' : value('displayName') || login),
    lastName,
    email: isEmail(value('mail', 254)) ? value('mail', 254) : (smtp(proxies, /^SMTP:/)[0] ?? ''),
    aliases: smtp(proxies, /^smtp:/i),
    phone: value('telephoneNumber', 50),
    office: value('physicalDeliveryOfficeName'),
    department: value('department'),
    title: value('title'),
    managerDn: value('manager', 2000),
    managerGuid: null,
    groups: [],
  };
}

export class DirectoryReader {
  constructor(
    private readonly client: Client,
    private readonly config: Config,
    private readonly now: Date,
  ) {}

  async everyone(groups: string[]): Promise<Entry[]> {
    const entries = await this.entries('', groups);
    const guids = new Map(entries.map(({ dn, guid }) => [dn.toLowerCase(), guid]));
    for (const entry of entries)
      entry.managerGuid = guids.get(entry.managerDn.toLowerCase()) ?? null;
    return entries;
  }

  /** By account name, or by the `name@domain` that a person signs in to Windows with. */
  async one(name: string, groups: string[]): Promise<Entry | undefined> {
    const [account = '', domain] = name.split('@');
    const byAccount = `(sAMAccountName=${escaped(account)})`;
    const condition =
      domain === undefined ? byAccount : `(|(userPrincipalName=${escaped(name)})${byAccount})`;
    const found = await this.entries(condition, groups);
    const entry =
      domain === undefined
        ? theOnly(found)
        : principalAmong(found, name, directoryDomain(this.config));
    if (!entry) return undefined;
    const [manager] = entry.managerDn
      ? await this.people(`(distinguishedName=${escaped(entry.managerDn)})`)
      : [];
    return {
      ...entry,
      managerGuid: manager ? guidOf(manager) : null,
      rivals: await this.rivals(entry),
    };
  }

  /** A group's distinguished name, from that or from its plain name. */
  async group(name: string): Promise<string | undefined> {
    const root = directoryDomain(this.config).replace(/[^.]+/g, 'DC=$&').replaceAll('.', ',');
    const names = ['distinguishedName', 'sAMAccountName', 'cn'].map(
      (attribute) => `(${attribute}=${escaped(name)})`,
    );
    const filter = `(&(objectClass=group)(|${names.slice(name.includes('=') ? 0 : 1).join('')}))`;
    const [group, another] = await this.search(root, filter, ['cn']);
    return another ? undefined : group?.dn;
  }

  private async rivals(entry: Entry): Promise<Entry[]> {
    const sharing = addressesIn(entry)
      .map(escaped)
      .map((address) => `(mail=${address})(proxyAddresses=smtp:${address})`);
    const found = sharing.length > 0 ? await this.entries(`(|${sharing.join('')})`, []) : [];
    return found.filter(({ guid }) => guid !== entry.guid);
  }

  private async entries(condition: string, groups: string[]): Promise<Entry[]> {
    const entries = (await this.people(condition, ATTRIBUTES)).map((found) =>
      toEntry(found, this.now),
    );
    for (const name of entries.length > 0 ? new Set(groups) : []) {
      const dn = await this.group(name);
      // Taking a missing group for an empty one would demote all its members.
      if (!dn) throw new Explained(t('There is no group “{name}”, or more than one', { name }));
      const members = new Set(
        (await this.people(`${condition}(${IN_NESTED_GROUP}=${escaped(dn)})`)).map(guidOf),
      );
      for (const entry of entries) if (members.has(entry.guid)) entry.groups.push(name);
    }
    return entries;
  }

  private people(condition: string, attributes = ['objectGUID']): Promise<LdapEntry[]> {
    const { LDAP_BASE_DN = '', LDAP_USER_FILTER } = this.config;
    return this.search(LDAP_BASE_DN, `(&${LDAP_USER_FILTER}${condition})`, attributes);
  }

  private async search(base: string, filter: string, attributes: string[]): Promise<LdapEntry[]> {
    const options = {
      filter,
      attributes,
      explicitBufferAttributes: ['objectGUID'],
      paged: { pageSize: 500 },
      timeLimit: 120,
    };
    return (await stillBound(this.client).search(base, options)).searchEntries;
  }
}
