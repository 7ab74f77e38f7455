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

/** HTML for text that is shown as typed, with its web addresses as links. */
export function linked(text: string): string {
  return text
    .split(/(\bhttps?:\/\/[^\s<>"]+)/i)
    .map((piece, at) => {
      if (at % 2 === 0) return escapeHtml(piece);
      const url = withoutPunctuation(piece);
      const [href, rest] = [escapeHtml(url), escapeHtml(piece.slice(url.length))];
      return `<a href="${href}" rel="noopener noreferrer nofollow">${href}</a>${rest}`;
    })
    .join('');
}
