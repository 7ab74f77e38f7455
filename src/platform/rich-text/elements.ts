/** The block of a document that an HTML element stands for. */
import type { Container, TextBlock } from './document.ts';
import type { Style } from './looks.ts';
import type { Draft } from './repairing.ts';
import type { Attributes } from './tokens.ts';

export function tagOf(name: string): TextBlock['tag'] | undefined {
  if (/^h[1-6]$/.test(name)) return name < 'h3' ? 'h2' : 'h3';
  return name === 'pre' ? name : undefined;
}

const numberIn = (text = '') => (/^\d{1,9}$/.test(text) ? Number(text) : undefined);

function numberingOf({ type = '' }: Attributes, style: Style): string | undefined {
  const [, size, kind] =
    /(lower|upper)-(alpha|latin|roman)/.exec(
      style['list-style-type'] ?? style['list-style'] ?? '',
    ) ?? [];
  if (!kind) return /^[aAiI]$/.test(type) ? type : undefined;
  const letter = kind === 'roman' ? 'i' : 'a';
  return size === 'upper' ? letter.toUpperCase() : letter;
}

function attributesOf(name: string, given: Attributes, style: Style): Container['attributes'] {
  if (name === 'ol') return { start: numberIn(given.start), type: numberingOf(given, style) };
  const span = (key: string, max: number) => {
    const count = numberIn(given[key]) ?? 1;
    return count > 1 && { [key]: Math.min(count, max) };
  };
  return /^t[dh]$/.test(name) ? { ...span('colspan', 50), ...span('rowspan', 1000) } : {};
}

export const containerOf = (name: string, given: Attributes, style: Style): Draft => ({
  tag: name as Container['tag'],
  children: [],
  attributes: attributesOf(name, given, style),
  isLayout: given.role === 'presentation',
  isData: given.role === 'table',
  isReversed: given.reversed !== undefined,
  value: numberIn(given.value),
});
