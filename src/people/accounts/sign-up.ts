import type { Config } from '../../platform/config.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t, type Words } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import type { Details } from '../profiles/details.ts';
import { hashPassword } from '../profiles/passwords.ts';
import { addPerson, personById } from '../profiles/people.ts';
import type { Link } from '../sign-in/links.ts';

/** "a or b" */
export function signUpDomains({ SIGN_UP_DOMAINS: [first = '', ...others] }: Config): Words {
  return others.reduce<Words>((one, another) => t('{one} or {another}', { one, another }), first);
}

export function assertMaySignUp(config: Config, address: string): void {
  if (!config.SIGN_UP_DOMAINS.includes(caseless(address).split('@')[1] ?? ''))
    throw new InvalidInput({
      email: t('Use an address at {domains}', { domains: signUpDomains(config) }),
    });
}

export async function signUp(services: Services, link: Link, details: Details, password: string) {
  const passwordHash = await hashPassword(password);
  const account = { ...details, role: 'employee' as const, queueIds: [], passwordHash };
  return found(
    await personById(services, await addPerson(services, undefined, account, link.spend)),
  );
}
