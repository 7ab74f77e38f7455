import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import { KeyedMutex } from '../../platform/util/keyed-mutex.ts';

const SHORTEST = 8;
const LONGEST = 1000;

export const PASSWORD_HINT = `At least ${SHORTEST} characters. A few unrelated words make a good one.`;

export const newPassword = z
  .string('Enter a password')
  .min(SHORTEST, `The password must be at least ${SHORTEST} characters`)
  .max(LONGEST, `The password must be ${LONGEST.toLocaleString('en')} characters or fewer`);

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
