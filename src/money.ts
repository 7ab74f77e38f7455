/** Amounts are whole numbers of a currency's smallest unit. */
export class Money {
  readonly digits: number;
  readonly #format: Intl.NumberFormat;

  constructor(currency: string) {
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

  shown(minor: number): string {
    return this.#format.format(this.plain(minor) as `${number}`);
  }

  major(amount: number): string {
    return this.#format.format(amount);
  }

  /** Undefined for anything but digits with one decimal mark, so that `1,299` is never taken for 1.299. */
  read(typed: string): number | undefined {
    const [, whole, fraction = ''] = /^(\d{1,9})(?:[.,](\d+))?$/.exec(typed) ?? [];
    return whole && fraction.length <= this.digits
      ? Number(whole + fraction.padEnd(this.digits, '0'))
      : undefined;
  }
}
