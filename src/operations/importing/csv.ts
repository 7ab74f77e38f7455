/** Reads delimited text however it was saved. */
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { parse as parseWhole } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { withoutApostrophe } from '../../platform/web/csv.ts';

export interface Row {
  line: number;
  cells: string[];
}

const MAX_ROW_BYTES = 5_000_000;
const LENIENT = {
  relax_quotes: true,
  relax_column_count: true,
  record_delimiter: ['\r\n', '\n', '\r'],
};

async function encodingOf(path: string, start: Buffer): Promise<string> {
  if (start[0] === 0xff || start[1] === 0) return 'utf16-le';
  if (start[0] === 0xfe || start[0] === 0) return 'utf16-be';
  if (start[0] === 0xef) return 'utf8';
  const strict = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const chunk of createReadStream(path))
      strict.decode(chunk as Buffer, { stream: true });
    strict.decode();
    return 'utf8';
  } catch {
    return 'windows-1252';
  }
}

/** `score` says how like a header a row is. The delimiter is the one that gives the likeliest. */
function delimiterOf(start: string, score: (cells: string[]) => number): string {
  const declared = /^"?sep=(.)"?[,;\t]*\r?\n/i.exec(start)?.[1];
  if (declared) return declared;
  const lines = start.split(/\r\n?|\n/, 20);
  const best = (delimiter: string) =>
    Math.max(
      ...lines.map((line) =>
        score(parseWhole(line, { ...LENIENT, delimiter, skip_records_with_error: true })[0] ?? []),
      ),
    );
  return [';', '\t'].reduce((chosen, other) => (best(other) > best(chosen) ? other : chosen), ',');
}

export async function csvRows(path: string, start: Buffer, score: (cells: string[]) => number) {
  const encoding = await encodingOf(path, start);
  const delimiter = delimiterOf(iconv.decode(start, encoding), score);

  return async function* (): AsyncGenerator<Row> {
    const parser = parse({ ...LENIENT, delimiter, max_record_size: MAX_ROW_BYTES });
    pipeline(createReadStream(path), iconv.decodeStream(encoding), parser, () => undefined);
    let line = 1;
    try {
      for await (const cells of parser as AsyncIterable<string[]>) {
        yield { line, cells: cells.map(withoutApostrophe) };
        line += 1 + (cells.join().match(/\r\n?|\n/g)?.length ?? 0);
      }
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      throw new InvalidInput({
        '': t(
          'A quotation mark at or after line {line} is never closed, or a row has more than {max} MB',
          { line, max: MAX_ROW_BYTES / 1e6 },
        ),
      });
    }
  };
}
