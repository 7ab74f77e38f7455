import { callbackify } from 'node:util';
import { Strategy } from 'passport-local';
import { InvalidInput, oneLine } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { caseless, clipped } from '../../platform/util/text.ts';
import { parseWindowsName } from '../../platform/windows-domains.ts';
import { checkDirectoryPassword } from '../directory/accounts.ts';
import { directoryDomain, DirectoryUnavailable } from '../directory/connection.ts';
import { checkPassword } from '../profiles/passwords.ts';
import { survivorOf } from '../profiles/people.ts';
import { DIRECTORY_DOWN, NotLinked } from './identities.ts';
import { credentialGet } from './procedures.ts';
import type { Throttle } from './throttle.ts';

/** A local account's password is checked here and nowhere else; any other, by the directory. */
export function passwordStrategy(services: Services, throttle: Throttle): Strategy {
  const { config, db, log } = services;
  const dns = directoryDomain(config);
  const ownDomain = [[...(config.WINDOWS_AUTH_DOMAINS[0] ?? dns.split('.', 1)), dns]];

  async function inDirectory(names: string[], password: string) {
    try {
      const account = await checkDirectoryPassword(services, names, password);
      if (account === 'unlinked')
        throw new InvalidInput({ login: new NotLinked(names[0] ?? '').words }, 403);
      const person = account === 'disabled' ? undefined : await survivorOf(services, account);
      return person?.active ? person : undefined;
    } catch (error) {
      if (!(error instanceof DirectoryUnavailable)) throw error;
      log.warn({ problem: oneLine(error) }, 'A sign-in could not be checked');
      throw new InvalidInput({ '': DIRECTORY_DOWN }, 503);
    }
  }

  async function attempt(login: string, password: string, address: string) {
    const { person } = await db.call(credentialGet, { login });
    if (person?.source === 'local' || !config.LDAP_URL) {
      return throttle.attempt(login, address, async () => {
        const right = await checkPassword(password, person?.passwordHash);
        return right && person?.active ? person : undefined;
      });
    }
    // However the name is spelt, guesses at one account count together.
    const account = parseWindowsName(login, ownDomain)?.account;
    const names = [login.includes('@') && login, account].filter(
      (name) => typeof name === 'string',
    );
    return throttle.attempt(account ?? login, address, () => inDirectory(names, password));
  }

  return new Strategy(
    { usernameField: 'login', passReqToCallback: true },
    (req, typed, password, done) => {
      callbackify(() => attempt(clipped(caseless(typed), 200), password, req.ip ?? ''))(done);
    },
  );
}
