import { appendFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InvalidInput } from '../../platform/errors.ts';
import { assertNotOwn, headOf, isSameFile } from '../../platform/files/overwriting.ts';
import type { Services } from '../../platform/services.ts';
import { counted } from '../../platform/util/text.ts';
import { DESK } from '../../platform/web/user.ts';
import { learningOf } from '../../tickets/suggestions/suggesting.ts';
import { exportCsv } from '../exporting/exporting.ts';
import type { Kind } from '../importing/columns.ts';
import type { DateOrder } from '../importing/dates.ts';
import { closingLines, describe, runImport, sheetFor } from '../importing/importing.ts';

export interface ImportOptions {
  map?: string[];
  requester?: string;
  dates?: DateOrder;
  badRows?: string;
  dryRun?: boolean;
}

export function pairOf(typed: string): [string, string] {
  const at = typed.lastIndexOf('=');
  if (at < 1) throw new Error(`--map takes "Column=field", not "${typed}"`);
  return [typed.slice(0, at), typed.slice(at + 1).trim()];
}

async function assertReplaceable({ config }: Services, badRows: string, source: string) {
  await assertNotOwn(config, badRows);
  if (await isSameFile(badRows, source))
    throw new Error(`${badRows} is the file to import. Give --bad-rows another path`);
  const head = await headOf(badRows);
  // Excel may have saved the earlier bad rows as UTF-16.
  if (head.includes(0) && head[0] !== 0xff)
    throw new Error(`${badRows} exists, and is not a CSV file. Give --bad-rows another path`);
}

export async function importFile(
  services: Services,
  kind: Kind,
  file: string,
  options: ImportOptions,
): Promise<void> {
  const {
    map = [],
    requester = '',
    dates: order,
    dryRun,
    badRows = `${basename(file).replace(/\.\w+$/, '')}.bad-rows.csv`,
  } = options;
  await assertReplaceable(services, badRows, file);
  const plan = { kind, map: map.map(pairOf), requester, order };
  const sheet = await sheetFor(services, file, plan);
  sheet.headers.forEach((header, at) => console.error(`${header} → ${sheet.columns[at]}`));
  for (const footer of sheet.footers) console.error(`Read as a footer: ${footer}`);

  let [started, toldAt] = [false, Date.now()];
  const tally = await runImport(services, sheet, plan, {
    dryRun,
    async bad({ line, cause }, csv) {
      console.error(`Line ${line}: ${String(cause)}`);
      if (!dryRun) await (started ? appendFile : writeFile)(badRows, csv);
      started = true;
    },
    progress({ added, known, bad, rows }) {
      if (Date.now() - toldAt < 5000) return;
      toldAt = Date.now();
      console.error(`${added + known + bad} of ${rows}`);
    },
  }).catch((error: unknown) => {
    const { order, map }: InvalidInput['fields'] =
      error instanceof InvalidInput ? error.fields : {};
    if (order) throw new Error(`${String(order)} Say so with --dates dmy or --dates mdy`);
    throw map ? new Error(`${String(map)}. Name one with --map "Column=field"`) : error;
  });
  console.log((dryRun ? 'Nothing was changed. It would be ' : '') + String(describe(tally)));
  if (kind === 'tickets' && !dryRun && tally.added > 0) await learningOf(services).model();
  if (tally.bad === 0) return;
  if (!dryRun) await appendFile(badRows, closingLines(sheet));
  throw new Error(
    `${counted(tally.bad, 'row')} could not be imported${dryRun ? '' : `. Correct ${badRows}, and import that`}`,
  );
}

export async function exportAll(services: Services, kind: Kind): Promise<void> {
  await pipeline(await exportCsv(services, DESK, kind), process.stdout, { end: false });
}
