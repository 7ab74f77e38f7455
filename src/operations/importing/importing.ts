/** An import can be cut off and run again: rows commit in batches, and none is taken twice. */
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { z } from 'zod';
import { pickPerson } from '../../people/profiles/people.ts';
import { audited } from '../../platform/audit/audit.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { ENGLISH, type Language } from '../../platform/messages/language.ts';
import { phrase, t, type Message, type Phrase } from '../../platform/messages/message.ts';
import type { Recorded } from '../../platform/messages/records.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { CSV_START, csvLine } from '../../platform/web/csv.ts';
import { oneOf } from '../../platform/web/fields.ts';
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
import { importKinds } from './kinds.ts';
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
/** A file must have one of these fields. */
const NEEDED: Record<Kind, { fields: string[]; refusal: Phrase<'headers'> }> = {
  tickets: {
    fields: ['subject', 'description'],
    refusal: phrase('No column is the subject or the description. The columns are {headers}'),
  },
  people: {
    fields: ['login', 'email', 'principal'],
    refusal: phrase('No column is the login or the email. The columns are {headers}'),
  },
  assets: { fields: ['tag'], refusal: phrase('No column is the tag. The columns are {headers}') },
};

export const planSchema = z.object({
  kind: oneOf(Object.keys(FIELDS) as Kind[], t('Choose tickets, people or assets')),
  /** Pairs of a header and its field, where the guess is not to be used. */
  map: z.array(z.tuple([z.string(), z.string()])).default([]),
  requester: z.string().default(''),
  order: oneOf(['dmy', 'mdy'], t('Choose day first or month first')).optional(),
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
        { label: name, title: name, headers: [customHeader(name), name].map(headerKey).join() },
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
      '': t('There is no field “{field}”. There are {fields}', {
        field: unknown[1],
        fields: [...Object.keys(fields), IGNORE],
      }),
    });
  const sheet = await openSheet(
    path,
    fields,
    new Map(map.map(([header, field]) => [headerKey(header), field])),
  );
  const missing = map.find(([header]) => !sheet.headers.map(headerKey).includes(headerKey(header)));
  if (missing)
    throw new InvalidInput({
      '': t('The file has no column “{header}”. It has {headers}', {
        header: missing[0],
        headers: sheet.headers,
      }),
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
  if (twice)
    throw new InvalidInput({
      '': t('Two columns are set to “{field}”', { field: fields[twice]?.title ?? twice }),
    });
  return sheet;
}

export interface Watcher {
  dryRun?: boolean;
  /** Stops after this many rows. */
  maxRows?: number;
  /** Of what `row` is given. */
  language?: Language;
  stopping?: AbortSignal;
  byId?: number;
  row?(shown: string[]): void;
  /** `csv` continues the file of bad rows. */
  bad?(problem: { line: number; cause: Message }, csv: string): unknown;
  progress?(tally: Tally): unknown;
}

export async function runImport(
  services: Services,
  sheet: Sheet,
  plan: Plan,
  watcher: Watcher,
): Promise<Tally> {
  const { dryRun = false, maxRows = Infinity, language = ENGLISH } = watcher;
  const needed = NEEDED[plan.kind];
  if (!needed.fields.some((field) => sheet.columns.includes(field)))
    throw new InvalidInput({ map: needed.refusal({ headers: sheet.headers }) });
  if (sheet.doubt && !plan.order)
    throw new InvalidInput({
      order: t('Does “{date}” have the day or the month first?', { date: sheet.doubt }),
    });
  const dates = { order: plan.order ?? sheet.order, zone: sheet.zone ?? services.config.TIME_ZONE };
  const names = new Names(services, dryRun, await loadLists(services));
  const requester = plan.requester
    ? await pickPerson(services, 'requester', plan.requester)
    : undefined;
  const importer = await IMPORTERS[plan.kind]({ services, names, dryRun, requester, language });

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
          '': t('It has {cells} cells, and the header {headers}', {
            cells: row.cells.length,
            headers: sheet.headers.length,
          }),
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
        { line: row.line, cause: error.words },
        start + csvLine([row.line, error.message, ...own(row.cells)]),
      );
    }
    if (++done >= maxRows || watcher.stopping?.aborted) break;
    if (done % BATCH === 0) await commit();
  }
  await commit();
  if (dryRun) return tally();

  await importer.finish?.();
  const entry = {
    by: watcher.byId ? { id: watcher.byId } : undefined,
    summary: importKinds(`imported-${plan.kind}`),
    details: [describe(tally())],
  };
  await audited(services, entry, () => Promise.resolve());
  return tally();
}

/** What ends a file of bad rows, so that their times are read as they were the first time. */
export const closingLines = ({ zone }: Sheet) =>
  zone ? `\r\n${csvLine([`Timezone: ${zone}`])}` : '';

export function describe({ people, items, ...counts }: Tally): Recorded {
  const tally = importKinds('import-tally', counts);
  return people + items > 0
    ? importKinds('import-tally-with-new', { tally, people, items })
    : tally;
}
