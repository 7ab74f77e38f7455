/** The addresses and domains that managers have allowed or blocked. */
import { audited } from '../../platform/audit/audit.ts';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { domainKey, domainOf, mailboxIn, mailboxKey } from '../../platform/mail/addresses.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import type { Actor } from '../../platform/web/user.ts';
import { senderRuleList, senderRuleSet } from './procedures.ts';

const MAX_SENDER_RULES = 2000;
const DOMAIN = /^[\p{L}\p{N}\p{M}_-]+(\.[\p{L}\p{N}\p{M}_-]+)*$/u;

export const loadSenderRules = cachedSetup(async (db) => {
  const { rules } = await db.call(senderRuleList, {});
  return new Map(rules.map(({ sender, allowed }) => [sender, allowed]));
});

const exactKey = (address: string) =>
  `${caseless(address.slice(0, address.lastIndexOf('@')))}@${domainOf(address)}`;

/** An address or a domain as a rule stores it; undefined if the text is neither. */
export function senderKey(text: string): string | undefined {
  const domain = text.trim().replace(/^\*?@/, '');
  if (DOMAIN.test(domain)) return domainKey(domain);
  const address = mailboxIn(text);
  return address && !/[,;]/.test(text.replace(/.*</, '')) ? exactKey(address) : undefined;
}

export interface SenderRule {
  sender: string;
  allowed: boolean;
}

/** The narrowest rule wins: the address, then without its +tag, its domain, and those above. */
export async function ruleFor(services: Services, address: string) {
  const rules = await loadSenderRules(services);
  const labels = domainOf(address).split('.');
  const domains = labels.map((_, at) => labels.slice(at).join('.'));
  const sender = [exactKey(address), mailboxKey(address), ...domains].find((key) => rules.has(key));
  return sender ? { sender, allowed: rules.get(sender) === true } : undefined;
}

/** With `allowed` null, the rule is removed. */
export function setSenderRule(
  services: Services,
  by: Actor,
  sender: string,
  allowed: boolean | null,
): Promise<void> {
  const verb = allowed === null ? 'Removed the rule for' : allowed ? 'Allowed' : 'Blocked';
  return audited(services, { by, summary: `${verb} mail from ${sender}` }, async (tx) => {
    await tx.call(senderRuleSet, { sender, allowed });
    if ((await tx.call(senderRuleList, {})).rules.length > MAX_SENDER_RULES) {
      const limit = MAX_SENDER_RULES.toLocaleString('en');
      throw new InvalidInput({ sender: `A desk has at most ${limit} rules for senders` });
    }
  });
}
