/** The part of a form that an editor fills in, and its words. */
import type { Clip } from '../../public/js/clipboard.js';
import { element, filled } from '../../public/js/dom.js';

/** What public/js/rich-text.js hands over. */
export interface Handover {
  frame: HTMLElement;
  area: HTMLTextAreaElement;
  html: HTMLInputElement;
  form: HTMLFormElement;
  /** views/platform/editor/tools.ejs */
  tools: string;
  /** The text area was changed, and the HTML was not. */
  isStale: boolean;
  /** What was pasted into the text area, and where. */
  pastes: { at: number; clip: Clip }[];
}

export class Field {
  readonly frame: HTMLElement;
  readonly form: HTMLFormElement;
  readonly id: string;
  /** The desk's sub-path. */
  readonly base: string;
  /** The size of the largest picture, in bytes; 0 if it takes none. */
  readonly largest: number;
  /** Posts the plain text, in the text area's place. */
  readonly plain: HTMLInputElement;
  readonly tools: DocumentFragment;
  readonly status = element('div', { class: 'rich-status', 'aria-live': 'polite' });
  readonly #words = new Map<string | undefined, string>();

  constructor({ frame, form, area, tools }: Handover) {
    [this.frame, this.form, this.id] = [frame, form, area.id];
    this.plain = element('input', { type: 'hidden', name: area.name, value: area.value });
    this.base = frame.dataset.base ?? '';
    this.largest = Number(frame.dataset.largest) * 2 ** 20;
    this.tools = document.createRange().createContextualFragment(tools);
    const words = this.tools.querySelector('template');
    for (const { dataset, textContent } of words?.content.querySelectorAll('span') ?? [])
      this.#words.set(dataset.word, textContent);
    words?.remove();
  }

  word(name: string, value = ''): string {
    return filled(this.#words.get(name), value);
  }

  /** Under the box, until the next thing is pasted or chosen. */
  say(text: string, kind: 'hint' | 'error' = 'error'): void {
    if (![...this.status.children].some(({ textContent }) => textContent === text))
      this.status.append(element('p', { class: kind }, text));
  }

  clearStatus(): void {
    this.status.replaceChildren();
  }
}
