import { configuredSecrets } from '../config.ts';
import { causes } from '../errors.ts';
import type { Services } from '../services.ts';
import { counted, shortened } from '../util/text.ts';
import { after, MINUTE } from '../util/time.ts';
import type { Incident } from '../web/error-pages.ts';
import { masked } from '../web/masking.ts';
import type { MailTransport } from './transport.ts';

const QUIET_TIME = 15 * MINUTE;
/** Beyond this many different errors in a quiet time, the rest are counted as one. */
const MAX_KINDS = 20;

interface Storm {
  subject: string;
  text: string;
  repeats: number;
  endsAt: Date;
  mailed: Promise<boolean>;
}

/**
 * Logs unexpected errors and mails each kind once, then its count when the quiet time ends.
 * It keeps its count in memory and bypasses the outbox, because the error may be the database.
 */
export class ErrorReporter {
  readonly #storms = new Map<string, Storm>();

  constructor(
    private readonly services: Services,
    private readonly transport: MailTransport | undefined,
  ) {}

  readonly report = (error: unknown, { reference, where, user, secrets = [] }: Incident): void => {
    const { config, log, now } = this.services;
    const hide = (text: string) => masked(text, [...secrets, ...configuredSecrets(config)]);
    const chain = causes(error);
    const stack = hide(chain.map((link) => link.stack ?? link.message).join('\n\nCaused by: '));
    const root = hide(chain.at(-1)?.message ?? '');
    log.error({ id: reference, where: hide(where), user, stack }, root);

    // Numbers and quoted values differ from one occurrence of an error to the next.
    const kind = this.#storms.size < MAX_KINDS ? root.replace(/\d+|'.*?'|".*?"/g, '#') : 'other';
    const storm = this.#storms.get(kind);
    if (storm) {
      storm.repeats++;
      return;
    }

    const subject = `[${config.COMPANY_NAME}] Error: ${shortened(root.replace(/\s+/g, ' '), 120)}`;
    const text = [
      `Reference: ${reference}`,
      `Where: ${hide(where)}`,
      `User: ${user ?? 'nobody signed in'}`,
      `Time: ${now().toISOString()}`,
      `\n${stack}`,
    ].join('\n');
    const endsAt = after(now(), QUIET_TIME);
    this.#storms.set(kind, {
      subject,
      text,
      repeats: 0,
      endsAt,
      mailed: this.#mail(subject, text),
    });
  };

  /** Ends the quiet times that are over, or all of them, and sends their counts. */
  async flush(all = false): Promise<void> {
    for (const [kind, storm] of [...this.#storms]) {
      if (!all && storm.endsAt > this.services.now()) continue;
      this.#storms.delete(kind);
      if ((await storm.mailed) && storm.repeats === 0) continue;
      const count = `It happened ${counted(storm.repeats + 1, 'time')} in all. This was the first:`;
      await this.#mail(`${storm.subject} (×${storm.repeats + 1})`, `${count}\n\n${storm.text}`);
    }
  }

  async #mail(subject: string, text: string): Promise<boolean> {
    const to = this.services.config.ERROR_MAIL_TO;
    try {
      if (to.length > 0) await this.transport?.send({ to, subject, text });
      return true;
    } catch (error) {
      this.services.log.warn({ problem: String(error) }, 'Could not mail ERROR_MAIL_TO');
      return false;
    }
  }
}
