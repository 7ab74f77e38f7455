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
  renderer(constant: object, varying: object = {}): Render {
    const part = (view: string, it: object = {}): string => {
      const template = this.#compiled.get(view) ?? this.#compile(view, [constant, locals]);
      // A template reads its locals as it starts, so all of a page's can share them.
      locals.it = it;
      try {
        return template(locals);
      } catch (error) {
        if (error instanceof Error && error.stack) error.stack += `\n    in views/${view}.ejs`;
        throw error;
      }
    };
    const locals = Object.assign(Object.create(constant) as object, varying, { part, it: {} });
    return part;
  }

  #compile(view: string, helpers: object[]): ejs.TemplateFunction {
    const filename = packagePath('views', `${view}.ejs`);
    const source = readFileSync(filename, 'utf8');
    const words = new Set(source.match(/\w+/g));
    const options = {
      filename,
      strict: true,
      rmWhitespace: true,
      compileDebug: false,
      destructuredLocals: helpers.flatMap(Object.keys).filter((name) => words.has(name)),
      // Spares a copy of the locals, which guards only the `with` block that `strict` leaves out.
      unsafePrototypeLocals: true,
      escape: (value: Printable) => {
        if (typeof value === 'number') return String(value);
        return value instanceof Message
          ? this.language.html(value)
          : escapeHtml(String(value ?? ''));
      },
    };
    const template = ejs.compile(source, options);
    this.#compiled.set(view, template);
    return template;
  }
}
