import { readdirSync, readFileSync } from 'node:fs';

/** Files under `folder`, as `[path, text]`. */
export function filesIn(folder, extension) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .sort()
    .map((path) => [path, readFileSync(path, 'utf8')]);
}

export const lineBreaksOf = (text) => text.replace(/[^\n]/g, '');

/** A template's JavaScript, line for line. */
export function asCode(template) {
  return template.replace(/<%([=#-]?)(.*?)-?%>|(?:(?!<%).)+/gs, (all, kind, code) => {
    if (kind === undefined || kind === '#') return lineBreaksOf(all);
    return kind ? `;$print(${code});` : `${code.replace(/\/\/.*$/, '')};`;
  });
}
