/** A comment, title or style that is never closed would swallow all that follows it. */

function after(html: string, closing: RegExp, mend: (rest: string) => string): string {
  let end = 0;
  for (const { index } of html.matchAll(closing)) end = index;
  return html.slice(0, end) + mend(html.slice(end));
}

export function withEnds(given: string): string {
  let html = after(given, /--!?>/g, (rest) => rest.replace(/<!--(?!!?>|->)/g, ''));
  html = after(html, /<\/title/gi, (rest) => rest.replace(/<title\b[^<>]*>/gi, ''));
  for (const name of ['style', 'script'])
    html = after(html, new RegExp(`</${name}`, 'gi'), (rest) =>
      rest.replace(new RegExp(`<${name}\\b[^<>]*(?<!/)>[^<]*`, 'gi'), `$&</${name}>`),
    );
  return html;
}
