import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';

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

/** One of OWASP's equivalent settings for scrypt: 8 MB, ten times over. */
const COST: Cost = { N: 2 ** 13, r: 8, p: 10 };

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), salt, 32, cost, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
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
