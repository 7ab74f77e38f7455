/** What Word, Outlook and Excel put on the clipboard, beyond the HTML that the desk reads anyway. */

/** Excel gives a cell's looks by its class. */
function withCellStyles(html: string): string {
  const rules = html.matchAll(/\.((?:xl|font)\d+)\s*\{([^{}]*)\}/g);
  const styles = new Map(Array.from(rules, ([, name, style = '']) => [name, style]));
  if (styles.size === 0) return html;
  // The first of two attributes counts, and a cell's own holds only its size.
  return html.replace(/<(td|font)(\s[^<>]*)>/gi, (tag, name: string, attributes: string) => {
    const style = styles.get(/\bclass=["']?(\w+)/.exec(attributes)?.[1]);
    return style ? `<${name} style="${style.replace(/["\r\n]/g, '')}"${attributes}>` : tag;
  });
}

/** Word may give a picture only in its own drawing language, and even then only in a comment. */
function withDrawnPictures(html: string): string {
  if (/<img\b/i.test(html) || !html.includes('<v:imagedata')) return html;
  return html.replace(/<!--\[if gte vml 1\]>/g, '').replaceAll('<v:imagedata', '<img');
}

export const officeHtml = (html: string) => withDrawnPictures(withCellStyles(html));

function bytesOf(hex: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(hex.length / 2);
  for (let at = 0; at < bytes.length; at++) bytes[at] = parseInt(hex.slice(2 * at, 2 * at + 2), 16);
  return bytes;
}

/**
 * The HTML names its pictures by files that a page may not open, but the RTF beside it holds them, in
 * the same order. A cropped one is left out, because its bytes show what was cut off.
 */
export function picturesInRtf(rtf: string): (File | undefined)[] {
  return rtf
    .split('\\shppict')
    .slice(1)
    .map((rest) => {
      const start = rest.search(/[}\s](?:89504e47|ffd8ff)/);
      const head = rest.slice(0, Math.max(start, 0));
      const type = /\\(png|jpeg)blip/.exec(head)?.[1];
      if (!type || /\\piccrop[lrtb][1-9]|\\nonshppict/.test(head)) return undefined;
      const hex = rest.slice(start + 1, rest.indexOf('}', start + 1)).replace(/\s/g, '');
      return new File([bytesOf(hex)], `image.${type}`, { type: `image/${type}` });
    });
}
