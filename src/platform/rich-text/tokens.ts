/** HTML as tags and text. Parsers that keep their own stack slow down with each unclosed tag. */
import { Tokenizer } from 'htmlparser2';

export type Attributes = Partial<Record<string, string>>;

export interface TokenHandler {
  open(name: string, attributes: Attributes): void;
  close(name: string): void;
  text(text: string): void;
  /** Word's `<![if …]>` and `<![endif]>`. */
  condition(text: string): void;
}

export function readTokens(html: string, handler: TokenHandler): void {
  let [text, tag, name, value] = ['', '', '', ''];
  let attributes = new Map<string, string>();
  const flush = () => {
    if (text) handler.text(text);
    text = '';
  };
  const lower = (start: number, end: number) => html.slice(start, end).toLowerCase();
  const open = () => handler.open(tag, Object.fromEntries(attributes));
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
        [tag, attributes] = [lower(start, end), new Map<string, string>()];
      },
      onattribname: (start, end) => ([name, value] = [lower(start, end), '']),
      onattribdata: (start, end) => (value += html.slice(start, end)),
      onattribentity: (point) => (value += String.fromCodePoint(point)),
      onattribend() {
        if (!attributes.has(name)) attributes.set(name, value);
      },
      onopentagend: open,
      onselfclosingtag() {
        open();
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
}
