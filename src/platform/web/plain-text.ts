import ejs from 'ejs';

export const escapeHtml = (text: string): string =>
  /[&<>'"]/.test(text) ? ejs.escapeXML(text) : text;

/** Leaves out the punctuation of the sentence around an address, but not its own brackets. */
function withoutPunctuation(url: string): string {
  let unopened = url.split(')').length - url.split('(').length;
  let end = url.length;
  while (".,;:!?']".includes(url.charAt(end - 1)) || (url[end - 1] === ')' && unopened-- > 0))
    end--;
  return url.slice(0, end);
}

/** Text in pieces, of which the web addresses have an `href`. */
export function addressesAsLinks(text: string): { text: string; href?: string }[] {
  return text
    .split(/(\bhttps?:\/\/[^\s<>"]+)/i)
    .flatMap((piece, at) => {
      if (at % 2 === 0) return { text: piece };
      const href = withoutPunctuation(piece);
      return [{ text: href, href }, { text: piece.slice(href.length) }];
    })
    .filter((piece) => piece.text !== '');
}

/** HTML for text that is shown as typed, with its web addresses as links. */
export function linked(text: string): string {
  if (!text.includes('://')) return escapeHtml(text);
  return addressesAsLinks(text)
    .map(({ text, href }) => {
      const html = escapeHtml(text);
      return href ? `<a href="${html}" rel="noopener noreferrer nofollow">${html}</a>` : html;
    })
    .join('');
}
