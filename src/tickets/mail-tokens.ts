/**
 * Each mail about a ticket carries a token, in its Message-ID and its subject, that is signed for
 * its one reader. An answer that holds it proves that its writer was sent that mail.
 */
import { createHmac } from 'node:crypto';
import { cachedSetup } from '../db/setup-cache.ts';
import { randomToken, sameSecret, signature } from '../secrets.ts';
import { settingEnsure } from '../web/procedures.ts';

export interface Grant {
  ticketId: number;
  personId: number;
  /** The mail held a note, so the answer is one too. */
  internal: boolean;
}

export class MailTokens {
  constructor(private readonly secret: string) {}

  private proof({ ticketId, personId, internal }: Grant): string {
    const mac = createHmac('sha256', this.secret)
      .update([ticketId, personId, internal].join())
      .digest();
    return `${personId.toString(36)}${internal ? 'n' : 'r'}${(mac.readBigUInt64BE() % 36n ** 10n).toString(36).padStart(10, '0')}`;
  }

  /** Such as `12-4r0k3x9q2abc`. */
  token(grant: Grant): string {
    return `${grant.ticketId}-${this.proof(grant)}`;
  }

  /** Lets its holder rate one ticket, and do nothing else. */
  ratingToken(ticketId: number, personId: number): string {
    return `${ticketId}.${personId}.${signature(this.secret, 'rating', `${ticketId}.${personId}`).slice(0, 22)}`;
  }

  ratingGrant(token: string) {
    const [ticketId = 0, personId = 0] = token.split('.').map(Number);
    return sameSecret(token, this.ratingToken(ticketId, personId))
      ? { ticketId, personId }
      : undefined;
  }

  /** The genuine tokens in a text, in order. */
  grantsIn(text: string): Grant[] {
    const found = [
      ...text.toLowerCase().matchAll(/[#<](\d{1,9})-([0-9a-z]{1,6})([nr])[0-9a-z]{10}\b/g),
    ].slice(0, 200);
    return found.flatMap(([whole, ticket = '', person = '', zone]) => {
      const grant = {
        ticketId: Number(ticket),
        personId: parseInt(person, 36),
        internal: zone === 'n',
      };
      return sameSecret(whole.slice(1), this.token(grant)) ? [grant] : [];
    });
  }
}

/** Its secret is its own, so that old mail can be answered after SESSION_SECRET has changed. */
export const loadMailTokens = cachedSetup(async (db) => {
  const { setting } = await db.call(settingEnsure, { name: 'mail-secret', value: randomToken() });
  return new MailTokens(setting.value);
});

/** A quoted token would let the ticket's other readers write as its owner. */
export function withoutTokens(text: string): string {
  return text
    .replace(/([#<]\d{1,9})-[0-9a-z]{1,6}[nr][0-9a-z]{10}\b/gi, '$1')
    .replace(/(ratings\?token=)[\w.-]+/g, '$1…');
}
