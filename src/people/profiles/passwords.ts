import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { KeyedMutex } from '../../platform/util/keyed-mutex.ts';

const MIN_LENGTH = 8;
const MAX_LENGTH = 1000;

export const PASSWORD_HINT = t(
  'At least {min} characters. A few unrelated words make a good one.',
  { min: MIN_LENGTH },
);

export const newPassword = z
  .string(packed(t('Enter a password')))
  .min(MIN_LENGTH, packed(t('The password must be at least {min} characters', { min: MIN_LENGTH })))
  .max(
    MAX_LENGTH,
    packed(t('The password must be {max, number} characters or fewer', { max: MAX_LENGTH })),
  );

interface Cost {
  N: number;
  r: number;
  p: number;
}

/**
 * One of OWASP's equivalent settings for scrypt: 32 MB, three times over. Blocks of this size go
 * back to the system; smaller ones stay with each thread that has used one.
 */
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };

/** One at a time, so that a rush of sign-ins takes neither the memory nor the threads of others. */
const mutex = new KeyedMutex();

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 2 ** 26 };
  const hash = (resolve: (key: Buffer) => void, reject: (error: Error) => void) =>
    scrypt(password.normalize('NFKC'), salt, 32, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  return mutex.run('scrypt', () => new Promise(hash));
}

/** The hash names its cost, so that the cost can rise without breaking old ones. */
export async function hashPassword(password: string, cost = COST): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, cost);
  return ['scrypt', cost.N, cost.r, cost.p, salt.toString('base64'), key.toString('base64')].join(
    '$',
  );
}

/** Takes as long without a hash, so that timing does not tell who has an account. */
export async function checkPassword(
  password: string,
  hash: string | null | undefined,
): Promise<boolean> {
  const [, N, r, p, salt = '', key] = hash?.split('$') ?? [];
  const cost = key ? { N: Number(N), r: Number(r), p: Number(p) } : COST;
  const derived = await derive(password, Buffer.from(salt, 'base64'), cost);
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'base64'));
}
