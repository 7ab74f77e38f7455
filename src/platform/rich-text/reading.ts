/** Reads any HTML into a document, in time that grows with its length. No text is left out. */
import type { Block, Document, Mark, TextBlock } from './document.ts';
import { containerOf, tagOf } from './elements.ts';
import { Lines } from './lines.ts';
import {
  isLine,
  isWorthShowing,
  marksOf,
  pixelsIn,
  safeAddress,
  standsApart,
  styleOf,
  type Style,
} from './looks.ts';
import { repaired, type Draft } from './repairing.ts';
import { fromWingdings, isWingdings, wordsOfField } from './signs.ts';
import { readTokens, type Attributes, type TokenHandler } from './tokens.ts';

const names = (list: string) => new Set(list.split(' '));

const UNSHOWN = names('script style title xml');
const VOID = names('area base col embed input link meta param source track wbr');
const EMBEDDED = names('area audio embed iframe object source video');
const CONTAINERS = names('blockquote ul ol li table tr td th');
const LINES = names(
  'div address article aside caption center dd details dl dt fieldset figcaption figure footer ' +
    'form header legend main menu nav option section summary textarea blockquote ul ol li table tr td th',
);
/** What an opening tag closes, if one is open, and where the search for it stops. */
const IMPLIED = new Map([
  ['li', [names('li'), names('ul ol td th blockquote')]],
  ['td', [names('td th'), names('tr table')]],
  ['th', [names('td th'), names('tr table')]],
  ['tr', [names('tr td th'), names('table')]],
  ['a', [names('a'), names('td th')]],
  ['p', [names('p'), CONTAINERS]],
]);

/** Teams, Slack and Gmail draw one with a picture from their own site. */
const EMOJI = /^(?![\d#*]*$)[\p{Extended_Pictographic}\p{Emoji_Component}]{1,20}$/u;

/** Deeper lists, quotes and tables become plain lines. */
export const MAX_DEPTH = 24;
/** Past this, the oldest unclosed tag is forgotten. */
const MAX_OPEN = 100;

interface Frame {
  name: string;
  ends?: 'line' | 'block';
  container?: Draft;
  target: Block[];
  depth: number;
  tag: TextBlock['tag'];
  marks: readonly Mark[];
  href?: string;
  keepsBreaks: boolean;
  isWingdings?: boolean;
  /** A link's address that is shown after its words instead. */
  address?: string;
}

class Reader implements TokenHandler {
  readonly document: Document = [];
  readonly #lines = new Lines(this.document);
  readonly #root: Frame = {
    name: '',
    target: this.document,
    depth: 0,
    tag: 'p',
    marks: [],
    keepsBreaks: false,
  };
  readonly #open: Frame[] = [];
  #unshown?: string;
  /** Word's list item, while its bullet or number is being read. */
  #marked?: Draft;
  #linked = '';

  get #top(): Frame {
    return this.#open.at(-1) ?? this.#root;
  }

  open(name: string, attributes: Attributes): void {
    // What follows a tag that was never closed must not be lost.
    if (name === 'body' || (this.#unshown === 'xml' && (name === 'p' || LINES.has(name))))
      this.#unshown = undefined;
    if (!this.#unshown && EMBEDDED.has(name)) this.#embedded(attributes);
    if (!this.#unshown && name === 'input') this.#words(wordsOfField(attributes));
    if (this.#unshown || VOID.has(name)) return;
    if (UNSHOWN.has(name)) {
      this.#unshown = name;
      return;
    }
    if (name === 'br') return this.#lines.breakLine();
    const style = styleOf(attributes);
    if (name === 'img') return this.#picture(attributes, style);
    // A drawing can't be kept, so its place is marked, unless it calls itself an ornament.
    if (name === 'svg' && attributes['aria-hidden'] !== 'true')
      this.#picture({ alt: attributes['aria-label'] ?? '' }, style);
    if (name === 'hr') {
      this.#lines.endBlock();
      this.#top.target.push({ tag: 'hr', inlines: [] });
      return;
    }
    const [closes, stop] = IMPLIED.get(name) ?? [];
    if (closes && stop) this.#closeWithin(closes, stop, name === 'tr');
    this.#push(this.#frame(name, attributes, style));
    if (name === 'option' && attributes.selected !== undefined) this.#words('☑ ');
  }

  #frame(name: string, attributes: Attributes, style: Style): Frame {
    const outer = this.#top;
    const tag = tagOf(name);
    const frame: Frame = {
      name,
      target: outer.target,
      depth: outer.depth,
      tag: tag ?? outer.tag,
      marks: marksOf(name, attributes, style, outer.marks),
      href: outer.href,
      isWingdings: isWingdings(style, attributes) ?? outer.isWingdings,
      keepsBreaks: outer.keepsBreaks || name === 'pre' || /^pre/.test(style['white-space'] ?? ''),
    };
    if (name === 'a') {
      const given = attributes.href?.trim() ?? '';
      frame.href = safeAddress(given);
      if (!frame.href && isWorthShowing(given)) frame.address = given;
      this.#linked = '';
    }
    if (LINES.has(name) || (name === 'p' && isLine(attributes, style))) frame.ends = 'line';
    else if (tag || name === 'p') frame.ends = 'block';
    else if (standsApart(style)) frame.ends = 'line';

    const level = name === 'p' && /\blevel(\d)/.exec(style['mso-list'] ?? '')?.[1];
    if ((level || CONTAINERS.has(name)) && outer.depth < MAX_DEPTH) {
      const container: Draft = level
        ? { tag: 'li', children: [], level: Number(level), marker: '' }
        : containerOf(name, attributes, style);
      Object.assign(frame, {
        container,
        target: container.children,
        depth: outer.depth + 1,
        ends: 'block',
      });
    }
    if (style['mso-list'] === 'ignore') this.condition('[if !supportLists]');
    return frame;
  }

  #push(frame: Frame): void {
    if (frame.ends === 'block') this.#lines.endBlock(frame.target);
    else if (frame.ends) this.#lines.endLine();
    if (frame.container) this.#top.target.push(frame.container);
    if (this.#open.length === MAX_OPEN)
      this.#open.splice(
        this.#open.findIndex(({ container }) => !container),
        1,
      );
    this.#open.push(frame);
  }

  close(name: string): void {
    if (this.#unshown) {
      if (name === this.#unshown) this.#unshown = undefined;
      return;
    }
    if (name === 'br') return this.#lines.breakLine();
    const at = this.#open.findLastIndex(
      (frame) => frame.name === name || (frame.name === 'table' && name !== 'table'),
    );
    const frame = this.#open[at];
    if (frame?.name !== name) return;
    // Emphasis that ends inside a later paragraph does not end that paragraph.
    if (frame.ends || !this.#open.slice(at).some(({ ends }) => ends)) return this.#popTo(at);
    this.#open.splice(at, 1);
    const outer = this.#open[at - 1] ?? this.#root;
    for (const inner of this.#open.slice(at)) {
      inner.marks = inner.marks.filter(
        (mark) => outer.marks.includes(mark) || !frame.marks.includes(mark),
      );
      if (name === 'a') inner.href = undefined;
    }
  }

  #closeWithin(closes: Set<string>, stop: Set<string>, outermost: boolean): void {
    const from = this.#open.findLastIndex(({ name }) => stop.has(name));
    const matches = ({ name }: Frame, at: number) => at > from && closes.has(name);
    const at = outermost ? this.#open.findIndex(matches) : this.#open.findLastIndex(matches);
    if (at >= 0) this.#popTo(at);
  }

  #popTo(length: number): void {
    for (let frame; this.#open.length > length && (frame = this.#open.pop());) {
      if (frame.address && !frame.address.includes(this.#linked.trim() || '\0'))
        this.#words(` <${frame.address}>`);
      if (frame.ends) this.#marked = undefined;
      if (frame.ends === 'block') this.#lines.endBlock(this.#top.target);
      else if (frame.ends) this.#lines.endLine();
    }
  }

  condition(text: string): void {
    const item = this.#open.findLast(({ container }) => container)?.container;
    if (/^\[if !supportLists\]$/i.test(text) && item?.marker === '') this.#marked = item;
    else if (/^\[endif\]/i.test(text)) this.#marked = undefined;
  }

  text(text: string): void {
    if (this.#unshown) return;
    if (this.#marked && text.trim() === '') return;
    // Only a bullet or a number is taken for one.
    if (
      this.#marked?.marker === '' &&
      /^\s*(\S|\(?[\w.]{1,8}[.)])?\s*$/.test(text.slice(0, 200)) &&
      text.length < 200
    ) {
      this.#marked.marker = text.trim();
      return;
    }
    this.#marked = undefined;
    const { keepsBreaks, marks, href } = this.#top;
    if (this.#linked.length < 2000) this.#linked += text;
    const pieces = (this.#top.isWingdings ? fromWingdings(text) : text).split(/\r\n?|\n/);
    pieces.forEach((piece, at) => {
      if (keepsBreaks) {
        if (at > 0) this.#lines.breakLine();
        return this.#words(piece);
      }
      // A break in the source, with its indentation, is one space. Other spaces were typed.
      if (at > 0) this.#lines.space({ marks, href });
      let [start, end] = [0, piece.length];
      while (at > 0 && /[ \t]/.test(piece.charAt(start))) start++;
      while (at < pieces.length - 1 && end > start && /[ \t]/.test(piece.charAt(end - 1))) end--;
      this.#words(piece.slice(start, end));
    });
  }

  #words(given: string): void {
    const { marks, href, tag } = this.#top;
    const text = given.replace(/\u00a0/g, ' ').replace(/[\0\ufeff]/g, '');
    if (text) this.#lines.add({ text, marks: tag === 'pre' ? [] : marks, href }, tag);
  }

  /** What would have been played or framed here is left as its address. */
  #embedded({ src, data, href }: Attributes): void {
    const address = safeAddress(src ?? data ?? href);
    if (address) this.#words(` <${address}> `);
  }

  #picture({ src = '', alt = '', width }: Attributes, style: Style): void {
    if (/^https?:/i.test(src) && EMOJI.test(alt)) return this.#words(alt);
    const { href, tag } = this.#top;
    const picture = { source: src.trim(), alt: alt.replace(/\s+/g, ' ').trim(), href };
    this.#lines.add({ ...picture, width: pixelsIn(width) ?? pixelsIn(style.width) }, tag);
  }

  end(): void {
    this.#popTo(0);
    this.#lines.endBlock();
  }
}

export function readHtml(html: string): Document {
  const reader = new Reader();
  readTokens(html, reader);
  reader.end();
  return repaired(reader.document);
}
