/** Whose mail it is, and which other addresses are in it. */
import { personByEmail } from '../../people/profiles/people.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import {
  domainKey,
  domainOf,
  isNoReply,
  localPartOf,
  mailboxKey,
  type Party,
} from '../../platform/mail/addresses.ts';
import type { Services } from '../../platform/services.ts';
import { folded } from '../../platform/util/text.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { ownAddresses } from '../mailboxes/mailboxes.ts';
import type { Incoming } from './incoming.ts';
import { ruleFor, type SenderRule } from './sender-rules.ts';

export interface Correspondent extends Party {
  person?: Person;
  rule?: SenderRule;
  /** Its domain is one of MAIL_DOMAINS, or a manager has allowed it. */
  welcome: boolean;
  isDesk: boolean;
}

export interface Senders {
  from?: Correspondent;
  /** Whose request it is: the one in From, unless a form or a list sent it for the one in Reply-To. */
  author?: Correspondent;
  /** From is no person's address. */
  isForm: boolean;
  /** The others in Reply-To. */
  replyTo: Correspondent[];
  /** Those in To and Cc, apart from the desk and the senders. */
  recipients: Correspondent[];
  /** How many more there were than are looked at. */
  beyond: number;
}

const MAX_RECIPIENTS = 500;

/** A desk that is fed through a pipe knows only one of its addresses, and must not copy itself in. */
const DESK_NAME = /^(it)?((help|service|support)?desk|help|support|tickets?)$|^it$/;
const squeezed = (name: string) => folded(name).replace(/[^\p{L}\p{N}]/gu, '');

export const hasAccount = (person: Person | undefined) => person && person.source !== 'contact';

export async function sendersOf(services: Services, mail: Incoming): Promise<Senders> {
  const own = new Set((await ownAddresses(services)).map(mailboxKey));
  const domains = services.config.MAIL_DOMAINS.map(domainKey);
  const queueNames = (await loadLists(services)).queues.map(({ name }) => squeezed(name));

  async function correspondent(party: Party): Promise<Correspondent> {
    const rule = await ruleFor(services, party.address);
    return {
      ...party,
      rule,
      person: await personByEmail(services, party.address),
      welcome: rule?.allowed ?? (domains.length === 0 || domains.includes(domainOf(party.address))),
      isDesk: own.has(mailboxKey(party.address)),
    };
  }

  // Each mailbox counts once, where it first stands.
  const from = mail.from && (await correspondent(mail.from));
  const seen = new Set([...own, ...[...mail.deliveredTo, from?.address ?? ''].map(mailboxKey)]);
  const isNew = ({ address }: Party) =>
    !seen.has(mailboxKey(address)) && seen.add(mailboxKey(address));
  const namesDesk = mail.recipients.some(({ address }) => seen.has(mailboxKey(address)));
  const replyTo = mail.replyTo.filter(isNew);
  const parties = [...replyTo, ...mail.recipients.filter(isNew)];

  const others: Correspondent[] = [];
  for (const party of parties.slice(0, MAX_RECIPIENTS)) others.push(await correspondent(party));
  const answering = others.slice(0, replyTo.length);
  function hasDeskName({ address }: Party) {
    const name = squeezed(localPartOf(address));
    return DESK_NAME.test(name) || queueNames.includes(name);
  }
  // Of a desk in the sender's own domain and a vendor's, this is the first.
  const neighbour = mail.recipients.find(
    (one) => from && hasDeskName(one) && domainOf(one.address) === domainOf(from.address),
  );
  const deskDomains = [...domains, ...[...own].map(domainOf)];
  if (neighbour && !namesDesk) deskDomains.push(domainOf(neighbour.address));
  function looksLikeDesk(one: Correspondent) {
    if (mail.recipients.length === 1 && !hasAccount(one.person)) return true;
    const ours = !(namesDesk || neighbour) || deskDomains.includes(domainOf(one.address));
    return ours && hasDeskName(one);
  }

  const isForm = !from || from.isDesk || isNoReply(from.address);
  const wantsAnswers = mail.replyTo.some(
    ({ address }) => from && mailboxKey(address) === mailboxKey(from.address),
  );
  const sentForAnother = isForm || !(hasAccount(from.person) || wantsAnswers);
  const named = answering.find(
    ({ address, welcome, rule }) =>
      !isNoReply(address) && (welcome || (!rule && from?.rule?.allowed)),
  );
  const author = (sentForAnother && named) || from;
  return {
    from,
    author,
    isForm,
    replyTo: answering.filter((one) => one !== author),
    recipients: others.slice(replyTo.length).filter((one) => !looksLikeDesk(one)),
    beyond: parties.length - others.length,
  };
}
