/** HTML as tags and text. Parsers that keep their own stack slow down with each unclosed tag. */
import { Tokenizer } from 'htmlparser2';
import { withEnds } from './unclosed.ts';

export type Attributes = Partial<Record<string, string>>;

export interface TokenHandler {
  open(name: string, attributes: Attributes): void;
  close(name: string): void;
  text(text: string): void;
  /** Word's `<![if …]>` and `<![endif]>`. */
  condition(text: string): void;
}

/** So many tags with an open quotation mark are passed over. Past that, the rest is text. */
const MAX_RESTARTS = 5;

/** Scripts write `<ann@example.com>` and `<https://…>` into HTML as they would into text. */
const ADDRESS = /^([^@]+@[^@]+|https?:)$/;

/** Returns the rest, from a tag that never ends. */
function readUpToBreak(html: string, handler: TokenHandler): string {
  let tagStart: number | undefined;
  let [text, tag, name, value] = ['', '', '', ''];
  let attributes = new Map<string, string>();
  const flush = () => {
    if (text) handler.text(text);
    text = '';
  };
  const lower = (start: number, end: number) => html.slice(start, end).toLowerCase();
  const open = (end: number) => {
    if (ADDRESS.test(tag)) text += html.slice(tagStart, end + 1);
    else handler.open(tag, Object.fromEntries(attributes));
    tagStart = undefined;
  };
  const condition = (start: number, end: number) => {
    flush();
    handler.condition(html.slice(start, end));
  };

  const tokenizer = new Tokenizer(
    { decodeEntities: true },
    {
      ontext: (start, end) => (text += html.slice(start, end)),
      ontextentity: (point) => (text += String.fromCodePoint(point)),
      onopentagname(start, end) {
        flush();
        tagStart = start - 1;
        [tag, attributes] = [lower(start, end), new Map<string, string>()];
      },
      onattribname: (start, end) => ([name, value] = [lower(start, end), '']),
      onattribdata: (start, end) => (value += html.slice(start, end)),
      onattribentity: (point) => (value += String.fromCodePoint(point)),
      onattribend() {
        if (!attributes.has(name)) attributes.set(name, value);
      },
      onopentagend: open,
      onselfclosingtag(end) {
        open(end);
        // XHTML's `<title/>` must not swallow the rest.
        if (['title', 'style', 'script', 'xml'].includes(tag)) handler.close(tag);
      },
      onclosetag(start, end) {
        flush();
        handler.close(lower(start, end));
      },
      oncdata: (start, end, offset) => (text += html.slice(start, end - offset)),
      oncomment: (start, end, offset) => condition(start, end - offset),
      ondeclaration: condition,
      onprocessinginstruction: () => undefined,
      onend: flush,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return tagStart === undefined ? '' : html.slice(tagStart);
}

export function readTokens(html: string, handler: TokenHandler): void {
  let rest = readUpToBreak(withEnds(html), handler);
  for (let count = 0; count < MAX_RESTARTS && rest.includes('>'); count++) {
    const end = rest.indexOf('>');
    rest = readUpToBreak(rest.slice(0, end).replace(/["']/g, '') + rest.slice(end), handler);
  }
  if (rest) handler.text(rest);
}
