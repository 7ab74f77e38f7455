/** The addresses and domains that managers have allowed or blocked. */
import { z } from 'zod';
import { audited } from '../../platform/audit/audit.ts';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { domainKey, domainOf, mailboxIn, mailboxKey } from '../../platform/mail/addresses.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { line, oneOf } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import type { Actor } from '../../platform/web/user.ts';
import { inboundKinds } from './kinds.ts';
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

const VERDICTS = {
  allow: { allowed: true, kind: 'sender-allowed' },
  block: { allowed: false, kind: 'sender-blocked' },
  remove: { allowed: null, kind: 'sender-rule-removed' },
} as const;

const ruleForm = z.object({
  sender: line(t('Address or domain'), 254),
  verdict: oneOf(['allow', 'block', 'remove'], t('Choose to allow or to block')),
});

export function readSenderRule(posted: unknown) {
  const { sender: typed, verdict } = parse(ruleForm, posted);
  const sender = senderKey(typed);
  if (!sender)
    throw new InvalidInput({ sender: t('Enter one address like name@example.com, or a domain') });
  return { sender, verdict };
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

export function setSenderRule(
  services: Services,
  by: Actor,
  sender: string,
  verdict: keyof typeof VERDICTS,
): Promise<void> {
  const { allowed, kind } = VERDICTS[verdict];
  return audited(services, { by, summary: inboundKinds(kind, { sender }) }, async (tx) => {
    await tx.call(senderRuleSet, { sender, allowed });
    if ((await tx.call(senderRuleList, {})).rules.length > MAX_SENDER_RULES) {
      throw new InvalidInput({
        sender: t('A desk has at most {max, number} rules for senders', { max: MAX_SENDER_RULES }),
      });
    }
  });
}
