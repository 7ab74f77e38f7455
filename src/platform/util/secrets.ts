import { createHmac, hash, randomBytes, randomUUID, timingSafeEqual } from 'node:crypto';

export function randomToken(bytes = 32): string {
  return randomBytes(bytes).toString('base64url');
}

/** 122 random bits, for a salt or a form's id. Node draws these in batches, so they are cheap. */
export function nonce(): string {
  return randomUUID();
}

/** 64 hexadecimal digits. Tokens are stored this way, so a copy of the database opens nothing. */
export function digest(value: string): string {
  return hash('sha256', value);
}

export function signature(secret: string, ...parts: string[]): string {
  return createHmac('sha256', secret).update(JSON.stringify(parts)).digest('base64url');
}

export function sameSecret(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(digest(a)), Buffer.from(digest(b)));
}
