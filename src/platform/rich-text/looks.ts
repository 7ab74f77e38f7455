/** What an element's name and style mean. Mail and office programs say most things with styles. */
import { MARKS, type Mark } from './document.ts';
import type { Attributes } from './tokens.ts';

export type Style = Partial<Record<string, string>>;

export function styleOf({ style = '' }: Attributes): Style {
  const pairs = style.split(';').map((rule) => {
    const at = rule.indexOf(':');
    return [rule.slice(0, at), rule.slice(at + 1)].map((part) => part.trim().toLowerCase());
  });
  return Object.fromEntries(pairs) as Style;
}

const TAGS: Record<Mark, string[]> = {
  strong: ['b', 'strong'],
  em: ['i', 'em', 'cite', 'dfn', 'var'],
  u: ['u', 'ins'],
  s: ['s', 'strike', 'del'],
  mark: ['mark'],
  sub: ['sub'],
  sup: ['sup'],
  code: ['code', 'kbd', 'samp', 'tt'],
};

const NAMED = new Map(
  Object.entries({
    red: 'f00',
    yellow: 'ff0',
    lime: '0f0',
    aqua: '0ff',
    cyan: '0ff',
    fuchsia: 'f0f',
  }),
);

function channelsOf(colour = ''): number[] {
  const hex = NAMED.get(colour) ?? /^#?([0-9a-f]{3}|[0-9a-f]{6})$/i.exec(colour)?.[1];
  if (!hex) return /^rgb\((\d+), ?(\d+), ?(\d+)\)/.exec(colour)?.slice(1).map(Number) ?? [];
  const pairs = hex.length === 3 ? hex.replace(/./g, '$&$&') : hex;
  return (pairs.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
}

/** "My answers are in red" and "the yellow rows" must still make sense. */
function isHighlighted(style: Style, { color, bgcolor }: Attributes): boolean {
  const [red = 0, green = 255, blue = 255] = channelsOf(style.color ?? color?.toLowerCase());
  const ground = channelsOf(
    style['background-color'] ?? style.background ?? bgcolor?.toLowerCase(),
  );
  const isMarker = Math.max(...ground) >= 240 && Math.min(...ground) <= 110;
  return (red >= 180 && green < 60 && blue < 60) || isMarker;
}

/** True or false where the style says so, and undefined where the element inherits. */
function styled(style: Style, attributes: Attributes): Partial<Record<Mark, boolean>> {
  const test = (value: string | undefined, pattern: RegExp) =>
    value === undefined || value === 'inherit' ? undefined : pattern.test(value);
  const lines = style['text-decoration'] ?? style['text-decoration-line'] ?? '';
  return {
    strong: test(style['font-weight'], /^(bold|[6-9]00)/),
    em: test(style['font-style'], /^(italic|oblique)/),
    u: lines.includes('underline') || undefined,
    s: lines.includes('line-through') || undefined,
    mark: isHighlighted(style, attributes) || undefined,
    sub: style['vertical-align'] === 'sub' || undefined,
    sup: style['vertical-align'] === 'super' || undefined,
  };
}

export function marksOf(
  name: string,
  attributes: Attributes,
  style: Style,
  outer: readonly Mark[],
) {
  const said = styled(style, attributes);
  return MARKS.filter((mark) => said[mark] ?? (TAGS[mark].includes(name) || outer.includes(mark)));
}

/** A paragraph without margins is only a line, as Outlook writes them. */
export function isLine({ class: names = '' }: Attributes, style: Style): boolean {
  const margin = style['margin-bottom'] ?? style.margin;
  return /\b(x_)*Mso/.test(names) || /^0[a-z]*( 0[a-z]*)*$/.test(margin ?? '');
}

/** Hidden words are shown too, since they may be all that a reader was meant to see. */
export const standsApart = ({ display = '' }: Style) =>
  /^(block|flex|grid|list-item|table(-row)?|none)($|[ !])/.test(display);

/** Where a link may lead: the web, mail, a phone, or a page of the desk. */
export function safeAddress(given = ''): string | undefined {
  const href = given.replace(/[\t\n\r]/g, '').trim();
  if (href.startsWith('//')) return `https:${href}`;
  return /^(https?:\/\/|mailto:|tel:|\/(?![/\\]))/i.test(href) ? href : undefined;
}

/** Another address, such as a file share's, is worth reading though it can't be followed. */
export const isWorthShowing = (href: string) =>
  href !== '' &&
  !/^(#|javascript:|vbscript:|data:|cid:|about:|blob:|x-apple-)/i.test(
    href.replace(/[\s\p{Cc}]/gu, ''),
  );

export function pixelsIn(length = ''): number | undefined {
  const pixels = Math.round(Number(/^(\d{1,4}(?:\.\d+)?)(px)?$/.exec(length)?.[1]));
  return Number.isNaN(pixels) ? undefined : pixels;
}
