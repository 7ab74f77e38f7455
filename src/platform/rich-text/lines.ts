/** Gathers runs and line ends into paragraphs. A blank line ends one. */
import { isBlank, isRun, type Block, type Inline, type Run, type TextBlock } from './document.ts';

/** Beyond the one between paragraphs. */
const MAX_BLANK_LINES = 2;

const looksAlike = (a: Run, b: Run) => a.href === b.href && a.marks.join() === b.marks.join();

function add(inlines: Inline[], inline: Inline): void {
  const last = inlines.at(-1);
  if (last && isRun(last) && isRun(inline) && looksAlike(last, inline)) last.text += inline.text;
  else inlines.push({ ...inline });
}

export class Lines {
  #line: Inline[] = [];
  #block?: TextBlock;
  #blankLines = 0;
  #tag: TextBlock['tag'] = 'p';
  /** A space that stands for a line break of the source, and counts only between words. */
  #space?: Run;

  constructor(private target: Block[]) {}

  /** Ends the paragraph. What follows goes into `target`. */
  endBlock(target = this.target): void {
    this.endLine();
    this.#block = undefined;
    this.#blankLines = 0;
    this.target = target;
  }

  endLine(): void {
    if (this.#line.length > 0) this.breakLine();
    this.#space = undefined;
  }

  space(looks: Omit<Run, 'text'>): void {
    if (this.#line.length > 0) this.#space ??= { ...looks, text: ' ' };
  }

  add(inline: Inline, tag: TextBlock['tag']): void {
    if (this.#space) add(this.#line, this.#space);
    this.#space = undefined;
    this.#tag = tag;
    add(this.#line, inline);
  }

  breakLine(): void {
    const line = this.#line;
    [this.#line, this.#space] = [[], undefined];
    if (line.every(isBlank)) {
      this.#blankLines++;
      return;
    }

    const tag = this.#tag;
    const goesOn = this.#block?.tag === tag && (this.#blankLines === 0 || tag === 'pre');
    let breaks = this.#blankLines + 1;
    if (!goesOn) {
      breaks = this.#block ? Math.min(this.#blankLines - 1, MAX_BLANK_LINES) : 0;
      this.target.push((this.#block = { tag, inlines: [] }));
    }
    const inlines = this.#block?.inlines ?? [];
    if (breaks > 0) add(inlines, { text: '\n'.repeat(breaks), marks: [] });
    for (const inline of line) add(inlines, inline);
    this.#blankLines = 0;
  }
}
