import { callbackify } from 'node:util';
import { Strategy } from 'passport-local';
import { checkPassword } from '../people/passwords.ts';
import type { Services } from '../services.ts';
import { caseless } from '../text.ts';
import { credentialGet } from './procedures.ts';
import type { Throttle } from './throttle.ts';

export function passwordStrategy({ db }: Services, throttle: Throttle): Strategy {
  async function check(login: string, password: string) {
    const { person } = await db.call(credentialGet, { login });
    const right = await checkPassword(password, person?.passwordHash);
    return right && person?.active ? person : undefined;
  }

  return new Strategy(
    { usernameField: 'login', passReqToCallback: true },
    (req, typed, password, done) => {
      const login = caseless(typed);
      callbackify(() => throttle.attempt(login, req.ip ?? '', () => check(login, password)))(done);
    },
  );
}
