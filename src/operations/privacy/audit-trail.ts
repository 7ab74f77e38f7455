/** The audit log's entries about a person, which also say what they used to be called. */
import type { Services } from '../../platform/services.ts';
import { MAX_ID } from '../../platform/web/fields.ts';
import { together, type Identity } from './identity.ts';
import { personAuditList } from './procedures.ts';
import { rewrite } from './stored-texts.ts';

const MERGED = /^Merged .*? \((\S+)\) into /;
const TAKEN = /^Took the address (\S+) from /;

const changesOf = (facts: string, name: string) =>
  Array.from(
    facts.matchAll(new RegExp(`(?:^|[:;] )${name}: ([^;\n]*?) → ([^;\n]*)`, 'gm')),
    ([, from = '', to = '']) => ({ from, to }),
  ).filter(({ from }) => from !== 'none');

const formerIn = (facts: string, name: string) => changesOf(facts, name).map(({ from }) => from);

/** Follows a login back to when it became the person's, and returns what they had before. */
async function blankLogin(
  inside: Services,
  login: string,
  beforeId: number,
  alias: string,
): Promise<Identity> {
  const { entries } = await inside.db.call(personAuditList, { login, beforeId });
  const former: Partial<Identity>[] = [];
  for (const { id, summary, detail } of entries) {
    const isTheirs = (text: string) =>
      text.includes(`(${login})`) || changesOf(text, 'Login').some(({ to }) => to === login);
    // A sync has one entry for many people, and a line for each.
    const isOfMany = summary.startsWith('The directory changed');
    const lines = isOfMany ? detail.split('\n') : [`${summary}\n${detail}`];
    const facts = lines.filter(isTheirs).join('\n');
    if (!facts) continue;
    const [renaming] = changesOf(facts, 'Login');
    // Before this, the login was someone else's.
    if ((renaming?.from ?? MERGED.exec(summary)?.[1]) === login) break;

    const write = (place: 'audit-summary' | 'audit-detail', content: string) =>
      rewrite(inside, { place, id, ticketId: null, content: '' }, content);
    const rest = lines.map((line) => (isTheirs(line) ? `A change to ${alias}` : line)).join('\n');
    if (!isOfMany) await write('audit-summary', rest);
    await write('audit-detail', isOfMany ? rest : '');

    former.push({
      names: formerIn(facts, 'Name'),
      addresses: [...formerIn(facts, 'Email'), ...(TAKEN.exec(summary)?.slice(1) ?? [])],
      phones: formerIn(facts, 'Phone'),
    });
    const earlier = renaming?.from ?? MERGED.exec(summary)?.[1];
    if (earlier) former.push({ logins: [earlier] }, await blankLogin(inside, earlier, id, alias));
    if (renaming) break;
  }
  return together(...former);
}

export async function blankAuditTrail(inside: Services, logins: string[], alias: string) {
  const former: Identity[] = [];
  for (const login of logins) former.push(await blankLogin(inside, login, MAX_ID, alias));
  return together(...former);
}
