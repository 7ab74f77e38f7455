/** Finds OpenID accounts that seem to be bound to the wrong person. */
import { directoryDomain } from '../../people/directory/connection.ts';
import type { Entry } from '../../people/directory/entries.ts';
import { firstPart, groupedBy, principalAmong } from '../../people/directory/names.ts';
import { personByEmail } from '../../people/profiles/people.ts';
import { bindingList, type Binding } from '../../people/sign-in/procedures.ts';
import { baseUrl } from '../../platform/config.ts';
import type { Services } from '../../platform/services.ts';
import { counted } from '../../platform/util/text.ts';

type Doubt = (binding: Binding, name: string) => Promise<string | undefined> | string | undefined;

function byDirectory({ config }: Services, entries: Entry[]): Doubt {
  const domain = directoryDomain(config);
  const named = groupedBy(entries, ({ upn, login, guid }) => [guid, login, upn ?? login]);
  return ({ guid, login, oidcName }, name) => {
    const candidates = new Set([name, firstPart(name)].flatMap((key) => named.get(key) ?? []));
    const meant = principalAmong([...candidates], name, domain);
    const [own] = named.get(guid ?? '') ?? [];
    if (meant && (guid ? meant.guid !== guid : meant.login !== login))
      return `that is the UPN of “${meant.login}”`;
    // A name that was recorded has been checked, and may since have changed.
    return !meant && own && !oidcName
      ? `their UPN is ${own.upn ?? `${own.login}@${domain}`}`
      : undefined;
  };
}

function byAddresses(services: Services): Doubt {
  return async ({ personId, email, oidcName }, name) => {
    const owner = await personByEmail(services, name);
    if (owner)
      return owner.id === personId || owner.outside
        ? undefined
        : `that is the address of “${owner.login}”`;
    return email && !oidcName ? `their address is ${email}` : undefined;
  };
}

/** `entries` are the whole directory's, if it could be read. */
export async function checkBindings(services: Services, entries: Entry[] | undefined) {
  const { config, db } = services;
  const shared = config.OIDC_WINDOWS_DOMAIN;
  const bindings = (await db.call(bindingList, {})).bindings.filter(
    ({ kind }) => kind === 'openid',
  );
  const doubtOf = entries ? byDirectory(services, entries) : byAddresses(services);

  const doubts: string[] = [];
  for (const binding of bindings) {
    // An older binding was made for the account's name at the shared domain.
    const name = binding.oidcName ?? `${binding.login}@${shared ?? directoryDomain(config)}`;
    const doubt = await doubtOf(binding, name);
    if (doubt)
      doubts.push(
        `${name} is bound to ${binding.personName} (${binding.login}), but ${doubt}. ` +
          `If that is wrong, undo it at ${baseUrl(config)}/admin/people/${binding.personId}/bindings`,
      );
  }
  return [
    `${counted(bindings.length, 'binding')}, of which ${counted(doubts.length, 'looks', 'look')} wrong`,
    ...doubts,
    Boolean(shared) &&
      !config.LDAP_URL &&
      'Without LDAP_URL, the first part of a UPN is taken for the Windows account name.',
    !shared &&
      Boolean(config.LDAP_URL) &&
      'Without OIDC_WINDOWS_DOMAIN, someone in the directory gets a second account by OpenID.',
  ];
}
