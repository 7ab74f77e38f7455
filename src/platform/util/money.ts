import { Message } from '../messages/message.ts';

/** Amounts are whole numbers of a currency's smallest unit. */
export class Money {
  readonly digits: number;
  readonly #format: Intl.NumberFormat;

  constructor(private readonly currency: string) {
    this.#format = new Intl.NumberFormat('en', { style: 'currency', currency });
    this.digits = this.#format.resolvedOptions().maximumFractionDigits ?? 2;
  }

  /** Such as `12.50`, without rounding. */
  plain(minor: number): string {
    const digits = String(minor).padStart(this.digits + 1, '0');
    return this.digits > 0
      ? `${digits.slice(0, -this.digits)}.${digits.slice(-this.digits)}`
      : digits;
  }

  shown(minor: number): Message {
    return this.major(minor / 10 ** this.digits);
  }

  major(amount: number): Message {
    return new Message(`{amount, number, ::currency/${this.currency}}`, { amount });
  }

  /**
   * Reads what `shown` or `plain` writes, or a decimal comma. Undefined for anything else, and for
   * `1,299` where that could mean 1.299.
   */
  read(typed: string): number | undefined {
    const sign = this.#format.formatToParts(0).find(({ type }) => type === 'currency')?.value ?? '';
    const number = (typed.startsWith(sign) ? typed.slice(sign.length) : typed).trim();
    if (this.digits > 0 && /^[1-9]\d{0,2},\d{3}$/.test(number)) return undefined;
    const grouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(number);
    const [, whole, fraction = ''] =
      /^(\d{1,9})(?:[.,](\d+))?$/.exec(grouped ? number.replaceAll(',', '') : number) ?? [];
    return whole && fraction.length <= this.digits
      ? Number(whole + fraction.padEnd(this.digits, '0'))
      : undefined;
  }
}
