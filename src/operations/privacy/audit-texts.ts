/** Reads the audit entries that earlier releases wrote as English text. */
import type { Mention } from './audit-trail.ts';
import { rewrite } from './stored-texts.ts';

const MERGED = /^Merged .*? \((\S+)\) into /;
const TAKEN = /^Took the address (\S+) from /;

const changesOf = (facts: string, name: string) =>
  Array.from(
    facts.matchAll(new RegExp(`(?:^|[:;] )${name}: ([^;\n]*?) → ([^;\n]*)`, 'gm')),
    ([, from = '', to = '']) => ({ from, to }),
  ).filter(({ from }) => from !== 'none');

export function mentionInText(
  { id, summary, detail }: { id: number; summary: string; detail: string },
  login: string,
): Mention | undefined {
  const isTheirs = (text: string) =>
    text.includes(`(${login})`) || changesOf(text, 'Login').some(({ to }) => to === login);
  // A sync has one entry for many people, and a line for each.
  const isOfMany = summary.startsWith('The directory changed');
  const lines = isOfMany ? detail.split('\n') : [`${summary}\n${detail}`];
  const facts = lines.filter(isTheirs).join('\n');
  const givenUp = changesOf(detail, 'Login').some(({ from }) => from === login);
  if (!facts && !(isOfMany && givenUp)) return undefined;

  const former = (name: string) => changesOf(facts, name).map(({ from }) => from);
  return {
    renamedFrom: former('Login')[0],
    mergedLogin: MERGED.exec(summary)?.[1],
    givenUp,
    former: {
      names: former('Name'),
      addresses: [...former('Email'), ...(TAKEN.exec(summary)?.slice(1) ?? [])],
      phones: former('Phone'),
    },
    async blank(inside, alias) {
      const write = (place: 'audit-summary' | 'audit-detail', content: string) =>
        rewrite(inside, { place, id, ticketId: null, content: '' }, content);
      const rest = lines.map((line) => (isTheirs(line) ? `A change to ${alias}` : line)).join('\n');
      if (!isOfMany) await write('audit-summary', rest);
      await write('audit-detail', isOfMany ? rest : '');
    },
  };
}
