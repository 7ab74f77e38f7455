/** Rich text as HTML: its words, emphasis, links, tables and pictures. */
import { escaped } from '../../platform/rich-text/html.ts';
import { charsetOf, decoded } from './charsets.ts';

const TOKEN = /\\([a-z]{1,32})(-?\d{1,10})? ?|\\'([0-9a-f]{2})|\\([^])|([{}])|([^\\{}]+)/giy;

const table = <T>(entries: Record<string, T>) => new Map(Object.entries(entries));

const MARKS = table({
  b: 'b',
  i: 'i',
  ul: 'u',
  strike: 's',
  super: 'sup',
  sub: 'sub',
  highlight: 'mark',
});
const CHARACTERS = table({
  ...{ tab: '\t', bullet: '•', emdash: '—', endash: '–', emspace: ' ', enspace: ' ' },
  ...{ lquote: '‘', rquote: '’', ldblquote: '“', rdblquote: '”' },
  ...{ '~': ' ', _: '-', '\\': '\\', '{': '{', '}': '}' },
});
/** The code pages of fonts' character sets. */
const FONT_PAGES = table({
  ...{ 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258 },
  ...{ 177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250 },
});
const UNSHOWN = /^(fonttbl|colortbl|stylesheet|info|nonshppict|objdata|(header|footer)[lrf]?)$/;
/** A group that starts with `\*` is for readers that know its word. */
const KNOWN = /^(fldinst|shppict|shpinst|nesttableprops)$/;

interface Group {
  marks: string[];
  /** Where its text goes, if not into the message. */
  into?: 'nothing' | 'instruction' | 'picture';
  font?: number;
  href?: string;
  /** How many characters stand in for each Unicode one. */
  fallback: number;
}

class Converter {
  html = '';
  #group: Group = { marks: [], fallback: 1 };
  readonly #outer: Group[] = [];
  readonly #fontPages = new Map<number | undefined, number | undefined>();
  #page = 1252;
  #bytes = '';
  #skipping = 0;
  #isOptional = false;
  #gathered = { instruction: '', picture: '', type: '' };
  #paragraph = '';
  #inCell = false;
  #inTable = false;
  #row = '';
  #cell = '';

  /** A character for each byte. */
  bytes(given: string): void {
    const { into } = this.#group;
    const bytes = given.slice(this.#skipping);
    this.#skipping = Math.max(0, this.#skipping - given.length);
    if (into === 'picture') this.#gathered.picture += bytes;
    else if (into !== 'nothing') this.#bytes += bytes;
  }

  #flush(): void {
    if (!this.#bytes) return;
    const page = this.#fontPages.get(this.#group.font) ?? this.#page;
    this.#write(decoded(Buffer.from(this.#bytes, 'latin1'), charsetOf(page)));
    this.#bytes = '';
  }

  #write(text: string): void {
    const { into, marks } = this.#group;
    if (into === 'instruction') this.#gathered.instruction += text;
    if (into) return;
    const tagged = (html: string, tag: string) => `<${tag}>${html}</${tag}>`;
    this.#paragraph += marks.reduce(tagged, escaped(text));
  }

  open(): void {
    this.#flush();
    this.#outer.push(this.#group);
    this.#group = { ...this.#group, href: undefined };
  }

  close(): void {
    this.#flush();
    const { into, href } = this.#group;
    this.#group = this.#outer.pop() ?? this.#group;
    this.#skipping = 0;
    if (href) this.#paragraph += '</a>';
    if (into !== 'picture' || this.#group.into) return;
    const { picture, type } = this.#gathered;
    const data = Buffer.from(picture.replace(/\s/g, ''), 'hex').toString('base64');
    this.#paragraph += `<img src="${type && `data:image/${type};base64,${data}`}">`;
  }

  endParagraph(): void {
    this.#flush();
    const html = `<div>${this.#paragraph}<br></div>`;
    this.#paragraph = '';
    if (this.#inCell) {
      this.#cell += html;
      return;
    }
    // Cells whose row never ended are not lost.
    this.html += `${this.#inTable ? '</table>' : ''}${this.#row}${this.#cell}${html}`;
    [this.#inTable, this.#row, this.#cell] = [false, '', ''];
  }

  word(word: string, value = 1): void {
    this.#flush();
    const group = this.#group;
    if (this.#isOptional && !KNOWN.test(word)) group.into = 'nothing';
    this.#isOptional = word === '*';
    if (word === 'ansicpg') this.#page = value;
    else if (word === 'f') group.font = value;
    else if (word === 'fcharset') this.#fontPages.set(group.font, FONT_PAGES.get(String(value)));
    else if (word === 'uc') group.fallback = Math.max(0, value);
    else if (word === 'u') {
      this.#write(String.fromCharCode(value));
      this.#skipping = group.fallback;
    } else if (UNSHOWN.test(word) || word === 'sp') group.into = 'nothing';
    else if (word === 'pngblip' || word === 'jpegblip') this.#gathered.type = word.slice(0, -4);
    else if (CHARACTERS.has(word)) this.#write(CHARACTERS.get(word) ?? '');
    else if (!group.into) this.#format(word, value);
  }

  #format(word: string, value: number): void {
    const group = this.#group;
    const mark = MARKS.get(word);
    const without = (...tags: string[]) => group.marks.filter((tag) => !tags.includes(tag));
    if (mark) group.marks = value ? [...without(mark), mark] : without(mark);
    else if (word === 'ulnone') group.marks = without('u');
    else if (word === 'nosupersub') group.marks = without('sup', 'sub');
    else if (word === 'plain') group.marks = [];
    else if (word === 'pard' || word === 'intbl') this.#inCell = word === 'intbl';
    else if (word === 'line' || word === 'nestrow') this.#paragraph += '<br>';
    else if (word === 'nestcell') this.#write(' | ');
    else if (/^(par|sect|page|\r|\n)$/.test(word)) this.endParagraph();
    else if (word === 'cell') {
      this.#row += `<td>${this.#cell}${this.#paragraph}</td>`;
      [this.#cell, this.#paragraph] = ['', ''];
    } else if (word === 'row') {
      this.html += `${this.#inTable ? '' : '<table>'}<tr>${this.#row}</tr>`;
      [this.#inTable, this.#row] = [true, ''];
    } else if (word === 'pict' || word === 'fldinst') {
      group.into = word === 'pict' ? 'picture' : 'instruction';
      this.#gathered = { instruction: '', picture: '', type: '' };
    } else if (word === 'fldrslt') {
      group.href = /^\s*HYPERLINK\s+"?([^"\s][^"]*)/.exec(this.#gathered.instruction)?.[1];
      this.#gathered.instruction = '';
      if (group.href) this.#paragraph += `<a href="${escaped(group.href.trim())}">`;
    }
  }
}

export function rtfAsHtml(bytes: Buffer): string {
  const [rtf, converter, tokens] = [bytes.toString('latin1'), new Converter(), new RegExp(TOKEN)];
  for (let token; (token = tokens.exec(rtf));) {
    const [, word, value, hex, symbol, brace, text = ''] = token;
    const name = word ?? symbol;
    if (word === 'bin') tokens.lastIndex += Math.max(0, Number(value ?? 0));
    else if (name) converter.word(name, value ? Number(value) : undefined);
    else if (brace) converter[brace === '{' ? 'open' : 'close']();
    else
      converter.bytes(hex ? String.fromCharCode(parseInt(hex, 16)) : text.replace(/[\r\n\0]/g, ''));
  }
  converter.word('pard');
  converter.endParagraph();
  return converter.html;
}
