import { readFileSync } from 'node:fs';
import ejs from 'ejs';
import { packagePath } from '../package.ts';

type Render = (view: string, data?: object) => string;

/**
 * Renders the files in `views`. A template reads its own data from `it`, and calls the helpers
 * and `part(view, data)` by name. Without EJS's `with` block, a misspelt name is an error.
 */
export class Templates {
  readonly #compiled = new Map<string, ejs.TemplateFunction>();

  /** Every call must bring helpers of the same names. */
  renderer(helpers: object): Render {
    const part: Render = (view, it = {}) => {
      const template = this.#compiled.get(view) ?? this.#compile(view, Object.keys(helpers));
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
    const names = `<% const { ${helpers.join(', ')} } = locals.helpers, { part, it } = locals -%>`;
    const template = ejs.compile(names + source, { filename, strict: true, compileDebug: false });
    this.#compiled.set(view, template);
    return template;
  }
}
