/**
 * Tells what sent a mail. Only a bounce or an automatic reply is kept out of tickets, and only on
 * good evidence: whatever is in doubt is `machine`, which is taken in and gets no automatic answer.
 */
import { addressesIn, localPartOf, mailboxIn, mailboxKey } from '../../platform/mail/addresses.ts';
import { hasToken } from '../../tickets/mail/tokens.ts';
import type { Headers } from './headers.ts';

export type Nature = 'human' | 'machine' | 'auto-reply' | 'bounce';

const DAEMON_ADDRESS = /^mailer.?daemon\b/;
const DAEMON_NAME = /^\W*(mailer.?daemon|mail delivery (sub)?system)\b|^[\s"<>]*$/i;
const POSTMASTER_ADDRESS = /^(post_?master|bounces?\b|microsoftexchange[0-9a-f]{8})/;
const POSTMASTER_NAME = /^\W*(post_?master|(mail |system )administrator)\b/i;
const UNDELIVERED =
  /undeliver|not delivered|delivery (status|fail|has failed|report|problem|error|notif)|(failure|returned|non-?delivery) (notice|mail|report)|mail (system error|delivery|failure|error)|could not (be delivered|send)|unzustellbar|non remis|no se puede entregar|non recapitabile|onbestelbaar|não é possível entregar|не (удается|удалось) достав|недоставлен|未送达|退信|配信(不能|エラー)|送信エラー/i;
const DIAGNOSIS = /\b[45]\d\d[ -]#?[45]\.\d{1,3}\.\d/;
const REPORT_FIELD = /^(Final-Recipient|Diagnostic-Code|Reporting-MTA):/im;

/** What mail servers put before the subject that they answer. */
const AUTOMATIC_SUBJECT =
  /^\W{0,3}(automatic reply|auto(matic|mated)?[ -]?(reply|response|responder)|out of (the )?office auto.?reply|automatische antwort|abwesenheitsnotiz|réponse automatique|respuesta automática|resposta automática|risposta automatica|automatisch antwoord|automatiskt? svar|autosvar|automaattinen vastaus|odpowiedź automatyczna|automatická odpověď|автоматический ответ|автоответ|自动(答复|回复)|自動(応答|返信|回覆)|자동 ?(회신|응답))\s*([:：\]]|$)/i;
const AWAY =
  /out of (the )?office|on (vacation|holiday|leave)|(^\W*|\b(is|am)\s|['’]m\s)(away|absente?)\b|\b(est|suis) absente?|\booo\b|abwesen(d|heit)?|außer haus|absence|fuera de la oficina|fuori (sede|ufficio)|afwezig|不在/i;
const ONLY_AWAY = new RegExp(`^\\W*(${AWAY.source})(\\W+(reply|notice|message|re))?\\W*$`, 'i');
const WRITER_IS_AWAY =
  /\bI(['’]m|['’]ll be| am| will be)\b[^.\n]{0,30}\b(out of (the )?office|away|on (\w+ )?(leave|vacation|holiday))|\bich bin\b[^\n]{0,60}(abwesend|nicht im büro|außer haus|im urlaub)|\bje (suis|serai)\b[^.\n]{0,40}absent|\b(estoy|estaré)[^.\n]{0,30}fuera de la oficina|\bik ben\b[^.\n]{0,40}afwezig/i;
const AUTO_REPLY_HEADERS = [
  'x-autoreply',
  'x-autorespond',
  'x-autoresponder',
  'x-autoreply-from',
  'x-mail-autoreply',
];

function namesAnother(headers: Headers, ...names: string[]): boolean {
  const from = mailboxKey(mailboxIn(headers.get('from') ?? '') ?? '');
  return headers
    .all(...names)
    .flatMap(addressesIn)
    .some((address) => mailboxKey(address) !== from);
}

/** A rule passed on someone else's mail, and marked it as automatic although they wrote it. */
export const isRedirected = (headers: Headers) =>
  namesAnother(headers, 'resent-from', 'x-ms-exchange-inbox-rules-loop');

/** A list marks all that it passes on, and the desk's own address may be one. */
const isListed = (headers: Headers) =>
  headers.has('list-id') || /list/i.test(headers.get('precedence') ?? '');

/** A form sends a person's words, and cron a program's, which can be about anything. */
const isRelayed = (headers: Headers) =>
  headers.has('x-cron-env') || (namesAnother(headers, 'reply-to') && !headers.has('in-reply-to'));

const submitted = (headers: Headers) => (headers.get('auto-submitted') ?? 'no').trim();
const hasNoReturn = (headers: Headers) => /^\s*<\s*>/.test(headers.get('return-path') ?? '');

/** Whether its headers say that no person sent it to us. */
function isMarked(headers: Headers): boolean {
  const bulk = /bulk|junk/i.test(headers.get('precedence') ?? '') && !isListed(headers);
  const generated = !/^no\b/i.test(submitted(headers)) && !isRedirected(headers);
  return bulk || generated || hasNoReturn(headers) || headers.has('x-cron-env');
}

function isBounce(headers: Headers, subject: string, text: string): boolean {
  if (headers.has('x-failed-recipients', 'x-ms-exchange-message-is-ndr')) return true;
  const from = headers.get('from');
  const mailbox = localPartOf(mailboxIn(from ?? '') ?? '');
  if (DAEMON_ADDRESS.test(mailbox) || (from && DAEMON_NAME.test(from))) return true;
  if (AUTOMATIC_SUBJECT.test(subject) || headers.has('x-cron-env')) return false;

  const reported = REPORT_FIELD.test(text);
  const diagnosed = reported || DIAGNOSIS.test(text);
  if (hasNoReturn(headers) || POSTMASTER_ADDRESS.test(mailbox))
    return UNDELIVERED.test(subject) || diagnosed;
  // An alert may well speak of mail that failed, or quote a mail log.
  const robot = isMarked(headers) || /no-?reply/.test(mailbox) || POSTMASTER_NAME.test(from ?? '');
  const titled = UNDELIVERED.test(leadOf(subject));
  return robot && (titled ? diagnosed : reported && !isRelayed(headers));
}

/**
 * What its sender put before the subject that they answer. Any short prefix ends it, so a reply
 * about an absence, in whatever language, is not taken for one.
 */
function leadOf(subject: string): string {
  return subject.replace(/^(\s*\[[^\]#]*\])*\s*(auto:)?/i, '').split(/[:：]|\[#/)[0] ?? '';
}

export function natureOf(headers: Headers, subject: string, text: string): Nature {
  const type = headers.get('content-type') ?? '';
  if (/multipart\/report/i.test(type))
    return /disposition-notification/i.test(type) ? 'auto-reply' : 'bounce';
  if (isBounce(headers, subject, text)) return 'bounce';

  const precedence = headers.all('precedence', 'x-precedence', 'x-apple-action').join();
  if (
    /^auto-replied/i.test(submitted(headers)) ||
    headers.has(...AUTO_REPLY_HEADERS) ||
    /auto.?reply|vacation/i.test(precedence)
  )
    return 'auto-reply';

  const marked = isMarked(headers);
  const namesTicket = subject.includes('[#');
  const answers = namesTicket || headers.has('in-reply-to');
  const bodySaysAway = WRITER_IS_AWAY.test(text.slice(0, 400));
  const mayAsk = !answers && (!marked || isRelayed(headers));
  if (AUTOMATIC_SUBJECT.test(subject.replace(/^\[(ext|external|extern)\]\W*/i, ''))) {
    const echoes = /[:：]/.test(subject) && !(subject + text.slice(0, 400)).includes('?');
    return !mayAsk || (echoes && bodySaysAway) ? 'auto-reply' : 'machine';
  }

  // People write "out of office" too, when they need help with theirs.
  const lead = leadOf(subject);
  const leadSaysAway = AWAY.test(lead);
  const signs = [answers, leadSaysAway, bodySaysAway].filter(Boolean).length;
  if (namesTicket && ONLY_AWAY.test(lead)) return 'auto-reply';
  if (marked)
    return !mayAsk && (signs >= 2 || (leadSaysAway && hasNoReturn(headers)))
      ? 'auto-reply'
      : 'machine';
  const answersDesk = hasToken([subject, ...headers.all('in-reply-to', 'references')].join());
  return (answers && leadSaysAway) || (isListed(headers) && !answersDesk) ? 'machine' : 'human';
}
