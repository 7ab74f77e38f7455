import { readFileSync } from 'node:fs';
import ejs from 'ejs';
import { packagePath } from '../package.ts';
import { escapeHtml } from './plain-text.ts';
import type { Render } from './views.ts';

/** EJS's own runs a replacement over every value, numbers too. */
const escape = (value?: string | number | boolean | null) =>
  typeof value === 'number' ? String(value) : escapeHtml(String(value ?? ''));

/**
 * Renders the files in `views`. A template reads its own data from `it`, and calls the helpers
 * and `part(view, data)` by name. Without EJS's `with` block, a misspelt name is an error.
 */
export class Templates {
  readonly #compiled = new Map<string, ejs.TemplateFunction>();

  /** Every call must bring helpers of the same names. Those that never change may be inherited. */
  renderer(helpers: object): Render {
    const part = (view: string, it: object = {}): string => {
      const template =
        this.#compiled.get(view) ??
        this.#compile(
          view,
          [helpers, Object.getPrototypeOf(helpers) as object].flatMap(Object.keys),
        );
      return template({ helpers, part, it });
    };
    return part;
  }

  #compile(view: string, helpers: string[]): ejs.TemplateFunction {
    const filename = packagePath('views', `${view}.ejs`);
    // Indentation and the line breaks after lines of code are for the reader of the template.
    const source = readFileSync(filename, 'utf8')
      .replace(/^[ \t]+/gm, '')
      .replace(/^(<%(?![=-])(?:(?!%>)[^])*)%>\r?$/gm, '$1-%>');
    const words = new Set(source.match(/\w+/g));
    const names = `<% const { ${helpers.filter((name) => words.has(name)).join(', ')} } = locals.helpers, { part, it } = locals -%>`;
    const options = {
      filename,
      escape,
      strict: true,
      compileDebug: false,
      unsafePrototypeLocals: true,
    };
    // The last comment names the file in stack traces.
    const template = ejs.compile(
      `${names}${source}<% //# sourceURL=views/${view}.ejs\n %>`,
      options,
    );
    this.#compiled.set(view, template);
    return template;
  }
}
