/** Tells mail that a machine sent from mail that a person wrote. */

export type Kind = 'human' | 'auto-reply' | 'bounce';

export type Header = (name: string) => string | undefined;

const DAEMON = /mailer.?daemon|mail delivery (sub)?system|^<?>?$/i;
const POSTMASTER =
  /post_?master|system administrator|no-?reply|bounce|microsoftexchange[0-9a-f]{8}/i;
const UNDELIVERED =
  /undeliver|not delivered|delivery (status|fail|has failed|report|problem|error|notif)|(failure|returned|non-?delivery) (notice|mail|report)|mail (system error|delivery|failure|error)|could not (be delivered|send)|unzustellbar|non remis|no se puede entregar|non recapitabile|onbestelbaar|não é possível entregar|не (удается|удалось) достав|недоставлен|未送达|退信|配信(不能|エラー)|送信エラー/i;
const DIAGNOSIS =
  /^(Final-Recipient|Diagnostic-Code|Reporting-MTA):|\b[45]\d\d[ -]#?[45]\.\d{1,3}\.\d/im;

/** What mail servers put before the subject that they answer. */
const AUTOMATIC_SUBJECT =
  /^\W{0,3}(automatic reply|auto(matic|mated)?[ -]?(reply|response|responder)|out of (the )?office auto.?reply|automatische antwort|abwesenheitsnotiz|réponse automatique|respuesta automática|resposta automática|risposta automatica|automatisch antwoord|automatiskt? svar|autosvar|automaattinen vastaus|odpowiedź automatyczna|automatická odpověď|автоматический ответ|автоответ|自动(答复|回复)|自動(応答|返信|回覆)|자동 ?(회신|응답))\s*([:：\]]|$)/i;
const AWAY_SUBJECT =
  /out of (the )?office|on (vacation|holiday|leave)|abwesen|absen(t|ce)|fuera de la oficina|afwezig|不在/i;

export function kindOf(header: Header, subject: string, text: string): Kind {
  const from = header('from');
  const type = header('content-type') ?? '';
  const noReturn = /^\s*<\s*>/.test(header('return-path') ?? '');
  const submitted = (header('auto-submitted') ?? 'no').trim();
  const automatic = !/^no\b/i.test(submitted);

  if (/multipart\/report/i.test(type))
    return /disposition-notification/i.test(type) ? 'auto-reply' : 'bounce';
  if (header('x-failed-recipients') ?? header('x-ms-exchange-message-is-ndr')) return 'bounce';
  if (from && DAEMON.test(from)) return 'bounce';
  const robot = noReturn || automatic || POSTMASTER.test(from ?? '');
  if (
    robot &&
    !AUTOMATIC_SUBJECT.test(subject) &&
    (UNDELIVERED.test(subject) || DIAGNOSIS.test(text))
  )
    return 'bounce';

  const marked = [
    'x-autoreply',
    'x-autorespond',
    'x-autoresponder',
    'x-autoreply-from',
    'x-mail-autoreply',
  ].some(header);
  const precedence = [
    header('precedence'),
    header('x-precedence'),
    header('x-apple-action'),
  ].join();
  if (
    automatic ||
    marked ||
    /auto.?reply|vacation/i.test(precedence) ||
    AUTOMATIC_SUBJECT.test(subject)
  )
    return 'auto-reply';
  // People write "out of office" too, when they need help with theirs.
  const answers =
    (header('in-reply-to') && !/^\s*(re|aw|sv|fwd?)\s*:/i.test(subject)) ||
    /bulk|junk/i.test(precedence);
  return AWAY_SUBJECT.test(subject) && (noReturn || answers) ? 'auto-reply' : 'human';
}

/** Mail to many, which gets no receipt. */
export function isBulk(header: Header): boolean {
  return /bulk|list|junk/i.test(header('precedence') ?? '') || header('list-id') !== undefined;
}
