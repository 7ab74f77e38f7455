import { readFileSync } from 'node:fs';
import ejs from 'ejs';
import type { Language } from '../messages/language.ts';
import { Message } from '../messages/message.ts';
import { packagePath } from '../package.ts';
import { escapeHtml } from './plain-text.ts';
import type { Printable, Render } from './views.ts';

/**
 * Renders the files in `views`, in one language. A template reads its own data from `it`, and calls
 * the helpers and `part(view, data)` by name.
 */
export class Templates {
  readonly #compiled = new Map<string, ejs.TemplateFunction>();

  constructor(private readonly language: Language) {}

  /** Every call must bring helpers of the same names. */
  renderer(helpers: object, more?: object): Render {
    const part = (view: string, it: object = {}): string => {
      const template = this.#compiled.get(view) ?? this.#compile(view, Object.keys(locals));
      // A template reads its locals as it starts, so all of a page's can share them.
      locals.it = it;
      return template(locals);
    };
    const locals = { ...helpers, ...more, part, it: {} };
    return part;
  }

  #compile(view: string, names: string[]): ejs.TemplateFunction {
    const filename = packagePath('views', `${view}.ejs`);
    const options = {
      filename,
      strict: true,
      rmWhitespace: true,
      destructuredLocals: names,
      // Spares a copy of the locals, which guards only the `with` block that `strict` leaves out.
      unsafePrototypeLocals: true,
      escape: (value: Printable) =>
        value instanceof Message ? this.language.html(value) : escapeHtml(String(value ?? '')),
    };
    const template = ejs.compile(readFileSync(filename, 'utf8'), options);
    this.#compiled.set(view, template);
    return template;
  }
}
