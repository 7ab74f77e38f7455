import { InvalidInput } from '../../platform/errors.ts';
import type { Language } from '../../platform/messages/language.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import type { Row } from './csv.ts';
import { readDate, type DateOrder } from './dates.ts';
import type { Named, Names } from './names.ts';
import type { Sheet } from './sheet.ts';

/** One row, read by field. */
export class Entry {
  constructor(
    private readonly sheet: Sheet,
    private readonly row: Row,
    private readonly dates: { order?: DateOrder; zone: string },
  ) {}

  /** The filled cells of a field, each with its header. */
  all(field: string): { header: string; text: string }[] {
    return this.sheet.columns.flatMap((name, at) => {
      const text = name === field && this.row.cells[at];
      return text && text.trim() ? [{ header: this.sheet.headers[at] ?? '', text }] : [];
    });
  }

  raw(field: string): string {
    return this.all(field)[0]?.text ?? '';
  }

  text(field: string): string {
    return this.raw(field).trim();
  }

  moment(text: string) {
    return readDate(text, this.dates.order, this.dates.zone);
  }

  date(field: string) {
    const [cell] = this.all(field);
    if (!cell || /^(-+|0000-00-00.*|null|n\/a)$/i.test(cell.text.trim())) return undefined;
    const date = this.moment(cell.text);
    if (date) return date;
    throw new InvalidInput({
      '': t('{header}: “{text}” is not a date', {
        header: cell.header,
        text: shortened(cell.text, 40),
      }),
    });
  }
}

export interface Context {
  services: Services;
  names: Names;
  dryRun: boolean;
  requester?: Named;
  /** Of the preview. */
  language: Language;
}

export interface Prepared {
  /** A few of its values, for the preview. */
  shown: string[];
  /** Undefined for a row that the desk has already. It commits with its neighbours. */
  write?: (inside: Services) => Promise<unknown>;
}

/** How the rows of one kind are read. `prepare` throws `InvalidInput` for a bad one. */
export interface Importer {
  prepare(entry: Entry): Promise<Prepared>;
  finish?(): Promise<void>;
}

/** Refuses a row whose key an earlier row of the file had. */
export function firstOnly(refusal: Message) {
  const seen = new Set<string>();
  return (key: string) => {
    if (seen.has(key)) throw new InvalidInput({ '': refusal });
    seen.add(key);
  };
}
