/** Tells what a mail says from the earlier mail that it quotes. Every line ends up in one of the two. */
import { mailboxIn, type Party } from './addresses.ts';

const FROM =
  'from|von|de|da|van|från|fra|od|lähettäjä|feladó|kimden|от|від|από|发件人|寄件者|差出人|送信者|보낸 ?사람|מאת|من|từ';
const OTHER_LABELS =
  'sent|date|to|cc|subject|reply-to|gesendet|datum|an|betreff|envoyé|à|objet|enviado( el)?|fecha|para|asunto|assunto|data|' +
  'inviato|a|oggetto|verzonden|aan|onderwerp|skickat|till|ämne|sendt|til|emne|отправлено|дата|кому|тема|发送时间|收件人|主题|件名|宛先';
const WROTE =
  /wrote|writes|schrieb|a écrit|escribi[óo]|escreveu|ha scritto|schreef|skrev|kirjoitti|napis|pisze|napsal|írta|yazdı|a scris|написа|пишет|έγραψε|写道|寫道|書きました|のメッセージ|작성|כתב|كتب|đã viết|menulis/i;
const ORIGINAL =
  /^[-_=*\s]{2,}(original (message|appointment)|reply message|ursprüngliche nachricht|original-?nachricht|message d'origine|message original|mensaje original|mensagem original|messaggio originale|oorspronkelijk bericht|ursprungligt meddelande|op(p)?rinnelig melding|oprindelig meddelelse|alkuperäinen viesti|wiadomość oryginalna|původní (zpráva|e-mail)|исходное сообщение|原始邮件|原始郵件|元のメッセージ|원본 메시지)[-_=*\s]*$/i;
const FORWARDED =
  /forwarded message|weitergeleitete nachricht|message transféré|mensaje reenviado|mensagem encaminhada|messaggio inoltrato|doorgestuurd bericht|пересылаемое|转发|転送/i;
const FORWARD_SUBJECT =
  /^\s*(fwd?|wg|tr|rv|enc|i|doorst|vb|vs|pd|пересл|转发|轉寄|転送|전달)\s*[:：]/i;

const FROM_LINE = new RegExp(`^[\\s>*]*(${FROM})\\*?\\s?[:：]`, 'i');
const KNOWN_LABEL = new RegExp(`^[\\s*]*(${FROM}|${OTHER_LABELS})\\*?\\s?[:：]`, 'i');
const LABEL = /^[\s*]*\p{L}[\p{L}\p{M} -]{0,24}\*?\s?[:：]/u;
const ADDRESS = /[^\s<>[\]():,;"']{1,64}@[\w-]+(\.[\w-]+)+/;
const WHEN = /\d[:.h]\d\d\b|\b(19|20)\d\d\b|\d+\/\d+\/\d\d/;
const RULE = /^\s*[-_=*]{8,}\s*$/;

const isQuote = (line = '') => /^\s?>/.test(line);
const isBlank = (line?: string) => line?.trim() === '';

/** Outlook's "From: … Sent: … To: …", in any language: labelled lines, with a sender and a time. */
function startsHeaders(lines: string[], at: number): boolean {
  if (!LABEL.test(lines[at] ?? '')) return false;
  const block = lines
    .slice(at, at + 10)
    .filter((line) => !isBlank(line))
    .slice(0, 7);
  const labelled = block.filter((line) => LABEL.test(line));
  if (!labelled.some((line) => WHEN.test(line))) return false;
  const known = labelled.filter((line) => KNOWN_LABEL.test(line));
  if (KNOWN_LABEL.test(lines[at] ?? ''))
    return (
      known.some((line) => FROM_LINE.test(line)) &&
      (known.length >= 3 ||
        (FROM_LINE.test(block[0] ?? '') && ADDRESS.test(block[0] ?? '') && labelled.length >= 3))
    );
  // In a language that is not listed, the shape must be exact, so that a signature is not taken for it.
  const four = lines.slice(at, at + 4);
  return (
    known.length === 0 &&
    four.length === 4 &&
    four.every((line) => LABEL.test(line)) &&
    ADDRESS.test(four[0] ?? '') &&
    /\d:\d\d/.test(four[1] ?? '')
  );
}

/** Where "On Monday, Ann wrote:" starts, if it ends at line `end`. It may be wrapped. */
function attributionStart(lines: string[], end: number, beforeQuote: boolean): number | undefined {
  const last = lines[end]?.trim() ?? '';
  const closes = /[:：]$/.test(last) || (WROTE.test(last) && /[-.>]$/.test(last));
  if (!closes || isQuote(last)) return undefined;
  let loose: number | undefined;
  for (
    let start = end;
    start > end - 3 && start >= 0 && !isBlank(lines[start]) && !isQuote(lines[start]);
    start--
  ) {
    const text = lines.slice(start, end + 1).join(' ');
    const [wrote, address] = [WROTE.test(text), ADDRESS.test(text)];
    if (
      WHEN.test(text) &&
      (beforeQuote
        ? wrote || address || /\d:\d\d/.test(text)
        : wrote && (address || /\d:\d\d/.test(text)))
    )
      return start;
    if (beforeQuote && start === end && (wrote || address)) loose = start;
  }
  return loose;
}

function nextWritten(lines: string[], from: number, step: 1 | -1): number {
  let at = from;
  while (isBlank(lines[at])) at += step;
  return at;
}

/** Where history starts that is not marked with ">", and so runs to the end. */
function unmarkedHistory(lines: string[]): number {
  const lastQuote = lines.findLastIndex(isQuote);
  for (const [at, line] of lines.entries()) {
    if (isBlank(line)) continue;
    if (FORWARDED.test(line) && line.length < 80) break;
    if (ORIGINAL.test(line) && !isQuote(lines[nextWritten(lines, at + 1, 1)])) return at;
    if (startsHeaders(lines, at)) {
      const above = nextWritten(lines, at - 1, -1);
      return RULE.test(lines[above] ?? '') ? above : at;
    }
    const attribution = at > lastQuote ? attributionStart(lines, at, false) : undefined;
    if (attribution !== undefined) return attribution;
  }
  return lines.length;
}

/** The runs of ">" lines, with blank lines and the strays of a rewrapped line among them. */
function quoteBlocks(lines: string[]): { start: number; end: number }[] {
  const blocks: { start: number; end: number }[] = [];
  for (const [at, line] of lines.entries()) {
    if (!isQuote(line)) continue;
    const last = blocks.at(-1);
    const stray =
      last?.end === at - 1 &&
      (lines[at - 2]?.length ?? 0) > 70 &&
      (lines[at - 1]?.length ?? 0) < 15;
    if (last && (stray || nextWritten(lines, last.end, 1) === at)) last.end = at + 1;
    else blocks.push({ start: at, end: at + 1 });
  }
  return blocks;
}

/** The part of the lines to fold: the last quote, unless an answer follows it among other answers. */
function markedHistory(lines: string[], needsIntroduction: boolean): [number, number] {
  const blocks = quoteBlocks(lines);
  const block = blocks.at(-1);
  if (!block) return [lines.length, lines.length];
  const above = nextWritten(lines, block.start - 1, -1);
  const attribution = ORIGINAL.test(lines[above] ?? '')
    ? above
    : attributionStart(lines, above, true);
  const after = lines[nextWritten(lines, block.end, 1)];
  const isLast = after === undefined || /^\s*(--|__|sent from)/i.test(after);
  const introduced = attribution !== undefined || WROTE.test(lines[block.start] ?? '');
  return (introduced ? isLast || blocks.length === 1 : isLast && !needsIntroduction)
    ? [attribution ?? block.start, block.end]
    : [lines.length, lines.length];
}

export const isForward = (subject: string) => FORWARD_SUBJECT.test(subject);

/** Patterns look at a line's start only, so that no line can make them slow. */
const startsOf = (lines: string[]) => lines.map((line) => line.slice(0, 300));

/**
 * Which lines are history; undefined if none is to be folded. With `needsIntroduction`, a quote is
 * history only under a line such as "Ann wrote:".
 */
export function historyIn(lines: string[], subject: string, needsIntroduction = false) {
  const short = startsOf(lines);
  const end = unmarkedHistory(short);
  const [from, to] = markedHistory(short.slice(0, end), needsIntroduction);
  const isHistory = (at: number) => at >= end || (at >= from && at < to);
  // What is forwarded is the message itself.
  const forwarded =
    isForward(subject) ||
    short.slice(Math.max(0, from - 3), from + 2).some((line) => FORWARDED.test(line));
  const saysMore = lines.some((line, at) => !isHistory(at) && !isBlank(line));
  return saysMore && !forwarded && from < lines.length ? isHistory : undefined;
}

export function foldQuotes(body: string, subject: string): { text: string; quoted: string } {
  const lines = body.split('\n');
  const isHistory = historyIn(lines, subject) ?? (() => false);
  const joined = (history: boolean) =>
    lines
      .filter((_, at) => isHistory(at) === history)
      .join('\n')
      .trim();
  return { text: joined(false), quoted: joined(true) };
}

/** The lines of a quote that mail programs wrote: who wrote when, and to whom. */
export function framingIn(given: string[]): Set<number> {
  const lines = startsOf(given);
  const framing = new Set<number>();
  for (const [at, line] of lines.entries()) {
    if (isBlank(line) || framing.has(at)) continue;
    if (ORIGINAL.test(line) || (FORWARDED.test(line) && line.length < 80)) framing.add(at);
    const start = attributionStart(lines, at, WROTE.test(line) || ADDRESS.test(line));
    for (let one = start ?? Infinity; one <= at; one++) framing.add(one);
    if (!startsHeaders(lines, at)) continue;
    // A list of addresses may be wrapped, and some programs leave a line between headers.
    for (let one = at; one < at + 16; one++) {
      const next = lines[one] ?? '';
      const goesOn = framing.has(one - 1) && !isBlank(lines[one - 1]);
      if (KNOWN_LABEL.test(next) || one === at) framing.add(one);
      else if (goesOn && (ADDRESS.test(next) || (one < at + 5 && LABEL.test(next))))
        framing.add(one);
      else if (!isBlank(next) || /^(subject|betreff|objet|asunto)/i.test(lines[one - 1] ?? ''))
        break;
    }
  }
  return framing;
}

/** Who wrote the mail that a forward holds. */
export function forwardedSender(body: string): Party | undefined {
  // Thunderbird writes a forward's headers as a table.
  const lines = body
    .split('\n')
    .map((line) => (line.startsWith('| ') ? line.replaceAll('|', '') : line));
  for (const [at, line] of lines.entries()) {
    if (line.length > 1000 || !FROM_LINE.test(line)) continue;
    // A long line is wrapped before or inside its brackets.
    const next = (lines[at + 1] ?? '').slice(0, 1000).replace(/^[\s>]+/, '');
    const wrapped = /[<[][^>\]]*$/.test(line) || /^[<[]/.test(next);
    const sender = line.replace(FROM_LINE, '').trimEnd() + (wrapped ? next : '');
    const address = mailboxIn(sender);
    const name = sender.replace(/[<[].*|["*]/g, '').trim();
    if (address?.includes('.')) return { address, name: name.includes('@') ? '' : name };
  }
  return undefined;
}
