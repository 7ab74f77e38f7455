/** An import can be cut off and run again: rows commit in batches, and none is taken twice. */
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { z } from 'zod';
import { pickPerson } from '../../people/profiles/people.ts';
import { audited } from '../../platform/audit/audit.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { counted } from '../../platform/util/text.ts';
import { CSV_START, csvLine } from '../../platform/web/csv.ts';
import { loadFields } from '../../setup/fields/fields.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { assetImporter } from './assets.ts';
import {
  customHeader,
  FIELDS,
  headerKey,
  IGNORE,
  PROBLEM_COLUMNS,
  type Fields,
  type Kind,
} from './columns.ts';
import { Entry, type Context, type Importer, type Prepared } from './entry.ts';
import { Names } from './names.ts';
import { personImporter } from './people.ts';
import { openSheet, type Sheet } from './sheet.ts';
import { ticketImporter } from './tickets.ts';

const BATCH = 200;

const IMPORTERS: Record<Kind, (context: Context) => Importer | Promise<Importer>> = {
  tickets: ticketImporter,
  people: personImporter,
  assets: assetImporter,
};
const NEEDED: Record<Kind, string[]> = {
  tickets: ['subject', 'description'],
  people: ['login', 'email', 'principal'],
  assets: ['tag'],
};

export const planSchema = z.object({
  kind: z.enum(Object.keys(FIELDS) as Kind[], 'Choose tickets, people or assets'),
  /** Pairs of a header and its field, where the guess is not to be used. */
  map: z.array(z.tuple([z.string(), z.string()])).default([]),
  requester: z.string().default(''),
  order: z.enum(['dmy', 'mdy'], 'Choose day first or month first').optional(),
});
export type Plan = z.output<typeof planSchema>;

export const tallySchema = z.object({
  rows: z.number(),
  added: z.number(),
  known: z.number(),
  bad: z.number(),
  people: z.number(),
  items: z.number(),
});
export type Tally = z.output<typeof tallySchema>;

export async function fieldsOf(services: Services, kind: Kind): Promise<Fields> {
  const custom = kind === 'tickets' ? await loadFields(services) : [];
  return {
    ...FIELDS[kind],
    ...Object.fromEntries(
      custom.map(({ id, name }) => [
        `f${id}`,
        { label: name, headers: [customHeader(name), name].map(headerKey).join() },
      ]),
    ),
  };
}

export async function sheetFor(
  services: Services,
  path: string,
  { kind, map }: Plan,
): Promise<Sheet> {
  const fields = await fieldsOf(services, kind);
  const unknown = map.find(([, field]) => field !== IGNORE && !Object.hasOwn(fields, field));
  if (unknown)
    throw new InvalidInput({
      '': `There is no field “${unknown[1]}”. There are ${[...Object.keys(fields), IGNORE].join(', ')}`,
    });
  const sheet = await openSheet(
    path,
    fields,
    new Map(map.map(([header, field]) => [headerKey(header), field])),
  );
  const missing = map.find(([header]) => !sheet.headers.map(headerKey).includes(headerKey(header)));
  if (missing)
    throw new InvalidInput({
      '': `The file has no column “${missing[0]}”. It has ${sheet.headers.join(', ')}`,
    });
  const twice = sheet.columns.find(
    (name, at) =>
      fields[name] &&
      !fields[name].repeats &&
      sheet.columns.some(
        (other, place) =>
          other === name &&
          headerKey(sheet.headers[place] ?? '') !== headerKey(sheet.headers[at] ?? ''),
      ),
  );
  if (twice) throw new InvalidInput({ '': `Two columns are set to “${fields[twice]?.label}”` });
  return sheet;
}

export interface Watcher {
  dryRun?: boolean;
  /** Stops after this many rows. */
  most?: number;
  stopping?: AbortSignal;
  byId?: number;
  row?(shown: string[]): void;
  /** `csv` continues the file of bad rows. */
  bad?(problem: { line: number; cause: string }, csv: string): unknown;
  progress?(tally: Tally): unknown;
}

export async function runImport(
  services: Services,
  sheet: Sheet,
  plan: Plan,
  watcher: Watcher,
): Promise<Tally> {
  const { dryRun = false, most = Infinity } = watcher;
  if (!NEEDED[plan.kind].some((field) => sheet.columns.includes(field))) {
    throw new InvalidInput({
      map: `No column is the ${NEEDED[plan.kind].slice(0, 2).join(' or the ')}. The columns are ${sheet.headers.join(', ')}`,
    });
  }
  if (sheet.doubt && !plan.order)
    throw new InvalidInput({ order: `Does “${sheet.doubt}” have the day or the month first?` });
  const dates = { order: plan.order ?? sheet.order, zone: sheet.zone ?? services.config.TIME_ZONE };
  const names = new Names(services, dryRun, await loadLists(services));
  const requester = plan.requester
    ? await pickPerson(services, 'requester', plan.requester)
    : undefined;
  const importer = await IMPORTERS[plan.kind]({ services, names, dryRun, requester });

  const counts = { rows: sheet.count, added: 0, known: 0, bad: 0 };
  const tally = () => ({ ...counts, ...names.added });
  const own = (cells: string[]) =>
    cells.filter((_cell, at) => !PROBLEM_COLUMNS.includes(sheet.headers[at] ?? ''));
  const pending: NonNullable<Prepared['write']>[] = [];
  async function commit() {
    const writes = pending.splice(0);
    if (!dryRun)
      await atomically(services, async (inside) => {
        for (const write of writes) await write(inside);
      });
    await watcher.progress?.(tally());
    await yieldTurn();
  }

  let done = 0;
  for await (const row of sheet.rows()) {
    try {
      if (row.cells.slice(sheet.headers.length).some((cell) => cell.trim()))
        throw new InvalidInput({
          '': `It has ${row.cells.length} cells, and the header ${sheet.headers.length}`,
        });
      const { shown, write } = await importer.prepare(new Entry(sheet, row, dates));
      counts[write ? 'added' : 'known']++;
      if (write) pending.push(write);
      watcher.row?.(shown);
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      const start =
        counts.bad++ === 0 ? CSV_START + csvLine([...PROBLEM_COLUMNS, ...own(sheet.headers)]) : '';
      await watcher.bad?.(
        { line: row.line, cause: error.message },
        start + csvLine([row.line, error.message, ...own(row.cells)]),
      );
    }
    if (++done >= most || watcher.stopping?.aborted) break;
    if (done % BATCH === 0) await commit();
  }
  await commit();
  if (dryRun) return tally();

  await importer.finish?.();
  const entry = {
    by: watcher.byId ? { id: watcher.byId } : undefined,
    summary: `Imported ${plan.kind}`,
    detail: describe(tally()),
  };
  await audited(services, entry, () => Promise.resolve());
  return tally();
}

/** What ends a file of bad rows, so that their times are read as they were the first time. */
export const closingLines = ({ zone }: Sheet) =>
  zone ? `\r\n${csvLine([`Timezone: ${zone}`])}` : '';

export function describe({ rows, added, known, bad, people, items }: Tally): string {
  return (
    `${counted(rows, 'row')}: ${added.toLocaleString('en')} imported, ${known.toLocaleString('en')} already here, ${bad.toLocaleString('en')} bad.` +
    (people + items > 0
      ? ` New with them: ${counted(people, 'person', 'people')} and ${counted(items, 'list item')}.`
      : '')
  );
}
