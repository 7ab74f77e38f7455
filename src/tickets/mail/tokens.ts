/**
 * Each mail about a ticket carries a token, in its Message-ID and its subject, that is signed for
 * its one reader. An answer that holds it proves that its writer was sent that mail.
 */
import { createHmac } from 'node:crypto';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import type { Services } from '../../platform/services.ts';
import { randomToken, sameSecret, signature } from '../../platform/util/secrets.ts';
import { settingEnsure } from '../../platform/web/procedures.ts';
import { DESK } from '../../platform/web/user.ts';
import { findTicket } from '../core/reading.ts';

/** What tells a ticket from another that had its number before a restore. */
export interface TicketIdentity {
  id: number;
  mailKey: string | null;
  createdAt: Date;
}

export interface Grant {
  ticketId: number;
  personId: number;
  /** The mail held a note, so the answer is one too. */
  internal: boolean;
  /** Schema 11 signed the number alone, so such a token may have been meant for another ticket. */
  numberOnly: boolean;
  /** It was sent in the side conversation that this message began, and stands for no person. */
  sideId?: number;
}

const TOKEN = /([#<])(\d{1,9})-([0-9a-z]{1,6})([nrs])[0-9a-z]{10}\b/gi;
const LINK_TOKEN = /(\?token=)\d{1,9}\.\d{1,9}\.[\w-]*/g;
/** A thread names several tickets only through merges and follow-ups. */
const MAX_TICKETS_NAMED = 20;

const keyOf = ({ mailKey, createdAt }: TicketIdentity) => mailKey ?? createdAt.toISOString();

export class MailTokens {
  constructor(private readonly secret: string) {}

  private proof(...facts: (string | number | boolean)[]): string {
    const mac = createHmac('sha256', this.secret).update(facts.join()).digest();
    return (mac.readBigUInt64BE() % 36n ** 10n).toString(36).padStart(10, '0');
  }

  private signed(ticketId: number, personId: number, internal: boolean, ...key: string[]): string {
    const proof = this.proof(ticketId, personId, internal, ...key);
    return `${ticketId}-${personId.toString(36)}${internal ? 'n' : 'r'}${proof}`;
  }

  /** For whoever is written to in a side conversation. */
  sideToken(ticket: TicketIdentity, sideId: number): string {
    const proof = this.proof(ticket.id, sideId, 'side', keyOf(ticket));
    return `${ticket.id}-${sideId.toString(36)}s${proof}`;
  }

  /** Such as `12-4r0k3x9q2abc`. */
  token(ticket: TicketIdentity, personId: number, internal: boolean): string {
    return this.signed(ticket.id, personId, internal, keyOf(ticket));
  }

  grantOf(token: string, ticket: TicketIdentity): Grant | undefined {
    const [, person = '', zone] = /-([0-9a-z]+)([nrs])[0-9a-z]{10}$/.exec(token) ?? [];
    const [ticketId, id, internal] = [ticket.id, parseInt(person, 36), zone !== 'r'];
    if (sameSecret(token, this.sideToken(ticket, id)))
      return { ticketId, personId: DESK.id, internal, numberOnly: false, sideId: id };
    const personId = id;
    if (sameSecret(token, this.token(ticket, personId, internal)))
      return { ticketId, personId, internal, numberOnly: false };
    if (ticket.mailKey === null && sameSecret(token, this.signed(ticketId, personId, internal)))
      return { ticketId, personId, internal, numberOnly: true };
    return undefined;
  }

  private signedLink(purpose: string, ticketId: number, personId: number, ...key: string[]) {
    const ids = `${ticketId}.${personId}`;
    return `${ids}.${signature(this.secret, purpose, ids, ...key).slice(0, 22)}`;
  }

  /** For a link that lets its holder do one thing to one ticket. */
  linkToken(purpose: string, ticket: TicketIdentity, personId: number): string {
    return this.signedLink(purpose, ticket.id, personId, keyOf(ticket));
  }

  isLinkToken(token: string, purpose: string, ticket: TicketIdentity, personId: number): boolean {
    if (sameSecret(token, this.linkToken(purpose, ticket, personId))) return true;
    return (
      ticket.mailKey === null && sameSecret(token, this.signedLink(purpose, ticket.id, personId))
    );
  }
}

/** Its secret is its own, so that old mail can be answered after SESSION_SECRET has changed. */
export const loadMailTokens = cachedSetup(async (db) => {
  const { setting } = await db.call(settingEnsure, { name: 'mail-secret', value: randomToken() });
  return new MailTokens(setting.value);
});

/** The genuine tokens in a text, in order, for tickets that still exist. */
export async function grantsIn(services: Services, text: string): Promise<Grant[]> {
  const byTicket = new Map<number, Set<string>>();
  for (const [whole, , number] of text.toLowerCase().matchAll(TOKEN)) {
    const id = Number(number);
    if (byTicket.size < MAX_TICKETS_NAMED || byTicket.has(id))
      byTicket.set(id, (byTicket.get(id) ?? new Set<string>()).add(whole.slice(1)));
  }
  const tokens = await loadMailTokens(services);
  const grants: Grant[] = [];
  for (const [id, claimed] of byTicket) {
    const ticket = await findTicket(services, DESK, id);
    if (ticket) grants.push(...[...claimed].flatMap((one) => tokens.grantOf(one, ticket) ?? []));
  }
  return grants;
}

export async function linkGrant(services: Services, purpose: string, token: string) {
  const [, ticketId, personId] = (/^(\d{1,9})\.(\d{1,9})\./.exec(token) ?? []).map(Number);
  const ticket = ticketId && (await findTicket(services, DESK, ticketId));
  if (!ticket || !personId) return undefined;
  const genuine = (await loadMailTokens(services)).isLinkToken(token, purpose, ticket, personId);
  return genuine ? { ticketId, personId } : undefined;
}

export const hasToken = (text: string) => text.search(TOKEN) >= 0;

/** A quoted token would let the ticket's other readers write as its owner. */
export function withoutTokens(text: string): string {
  return text.replace(TOKEN, '$1$2').replace(LINK_TOKEN, '$1…');
}
