/** The second step of a local account: an authenticator's code, or a recovery code. */
import { randomBytes } from 'node:crypto';
import { Secret, TOTP } from 'otpauth';
import type { Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import { credentialGet, secondStepSpend } from './procedures.ts';

const plain = (code: string) => code.replace(/[\s-]/g, '').toLowerCase();

export const newTotpSecret = () => new Secret({ size: 20 }).base32;

export function totpAddress(issuer: string, label: string, secret: string): string {
  return new TOTP({ issuer: issuer.replaceAll(':', ' '), label, secret }).toString();
}

/** The time step that a code belongs to, allowing a clock that is one step off. */
export function stepOf(secret: string, code: string, now: Date): number | undefined {
  if (!/^\d{6}$/.test(plain(code))) return undefined;
  const [totp, timestamp] = [new TOTP({ secret }), now.getTime()];
  const drift = totp.validate({ token: plain(code), timestamp, window: 1 });
  return drift === null ? undefined : totp.counter({ timestamp }) + drift;
}

export function newRecoveryCodes() {
  const codes = Array.from({ length: 10 }, () =>
    randomBytes(8)
      .toString('hex')
      .replace(/.{4}(?!$)/g, '$&-'),
  );
  return { codes, codeHashes: JSON.stringify(codes.map((code) => digest(plain(code)))) };
}

/** The person, if the code is right. No code works twice. */
export async function spendCode({ db, now }: Services, login: string, code: string) {
  const { person } = await db.call(credentialGet, { login });
  if (!person?.active || !person.totpSecret) return undefined;
  const step = stepOf(person.totpSecret, code, now());
  const outcome = await db.call(secondStepSpend, {
    id: person.id,
    step,
    codeHash: digest(plain(code)),
  });
  return outcome.code.spent ? person : undefined;
}
