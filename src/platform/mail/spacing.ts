/** Keeps the indentation and the lines of escaped text, as Outlook ignores `white-space`. */
export const spaced = (html: string) =>
  html
    .replace(/\t/g, '    ')
    .replace(/^ | (?= )/gm, '&nbsp;')
    .replace(/\n/g, '<br>\n');
