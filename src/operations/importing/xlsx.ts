/** Streams the first sheet of an Excel workbook. Dates come out as `2031-03-14 14:05:00`. */
import { posix } from 'node:path';
import { SaxesParser } from 'saxes';
import { Explained, InvalidInput, wordsOf } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { DAY } from '../../platform/util/time.ts';
import { openZip, type Zip } from '../../platform/util/zip.ts';
import type { Row } from './csv.ts';

/** Shared strings are held in memory. */
const MAX_PART_MB = { sheet: 4000, other: 300 };

type Attributes = Record<string, string | undefined>;

interface Listener {
  open?: (name: string, attributes: Attributes) => void;
  /** With the text that it held. */
  close?: (name: string, text: string) => void;
}

/** Pauses after each chunk, so that the caller can hand on what it has gathered. */
async function* walk(
  zip: Zip,
  name: string,
  { open, close }: Listener,
  megabytes = MAX_PART_MB.other,
) {
  const size = zip.sizeOf(name);
  if (size === undefined) return;
  if (size > megabytes * 2 ** 20)
    throw new Explained(
      t('{name} unpacks to more than {megabytes} MB; save it as CSV', { name, megabytes }),
    );
  const parser = new SaxesParser();
  const local = (tag: string) => tag.slice(tag.indexOf(':') + 1);
  let text = '';
  parser.on('opentag', (tag) => {
    text = '';
    open?.(local(tag.name), tag.attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('closetag', (tag) => close?.(local(tag.name), text));
  for await (const chunk of (await zip.read(name)).setEncoding('utf8'))
    yield void parser.write(chunk as string);
  parser.close();
}

async function visit(zip: Zip, name: string, listener: Listener): Promise<void> {
  const chunks = walk(zip, name, listener);
  while (!(await chunks.next()).done);
}

const unescaped = (text: string) =>
  text.replace(/_x([0-9A-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** Gathers the runs of one string, without the readings that Japanese text carries. */
function stringGatherer() {
  let [runs, kept] = ['', ''];
  return {
    open: (name: string) => {
      if (name === 'rPh') kept = runs;
    },
    close: (name: string, text: string) => {
      if (name === 't') runs += text;
      if (name === 'rPh') runs = kept;
    },
    take: () => {
      const whole = unescaped(runs);
      runs = '';
      return whole;
    },
  };
}

async function workbookOf(zip: Zip) {
  const book = {
    sheet: '',
    epoch: Date.UTC(1899, 11, 30),
    strings: [] as string[],
    isDate: [] as boolean[],
  };
  let sheetId: string | undefined;
  await visit(zip, 'xl/workbook.xml', {
    open(name, attributes) {
      if (name === 'sheet' && !attributes.state?.includes('idden')) sheetId ??= attributes['r:id'];
      if (/^(1|true)$/.test(attributes.date1904 ?? '')) book.epoch = Date.UTC(1904, 0, 1);
    },
  });
  await visit(zip, 'xl/_rels/workbook.xml.rels', {
    open(_name, { Id, Target = '' }) {
      if (Id && Id === sheetId) book.sheet = posix.resolve('/xl', Target).slice(1);
    },
  });
  if (!book.sheet) throw new Explained(t('it holds no sheet'));

  const formats = new Map<string | undefined, string>();
  let inCells = false;
  await visit(zip, 'xl/styles.xml', {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmt') formats.set(numFmtId, formatCode.replace(/".*?"|\[.*?\]|\\./g, ''));
      inCells ||= name === 'cellXfs';
      if (name === 'xf' && inCells)
        book.isDate.push(
          /^(1[4-7]|22)$/.test(numFmtId) || /[dy]/i.test(formats.get(numFmtId) ?? ''),
        );
    },
  });

  const gatherer = stringGatherer();
  await visit(zip, 'xl/sharedStrings.xml', {
    open: gatherer.open,
    close(name, text) {
      if (name === 'si') book.strings.push(gatherer.take());
      else gatherer.close(name, text);
    },
  });
  return book;
}

const columnOf = (reference: string) =>
  Math.min(
    16_384,
    reference
      .replace(/\d+/, '')
      .split('')
      .reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
  ) - 1;

export async function* xlsxRows(path: string): AsyncGenerator<Row> {
  let zip: Zip | undefined;
  try {
    zip = await openZip(path);
    const { sheet, epoch, strings, isDate } = await workbookOf(zip);
    const gatherer = stringGatherer();
    const rows: Row[] = [];
    let row: Row = { line: 0, cells: [] };
    let cell: Attributes = {};
    let value = '';

    const shown = (): string => {
      if (cell.t === 's') return strings[Number(value)] ?? '';
      if (cell.t === 'inlineStr') return gatherer.take();
      if (cell.t === 'b') return String(value === '1');
      if ((cell.t ?? 'n') !== 'n' || !value || !isDate[Number(cell.s ?? 0)])
        return unescaped(value);
      const date = new Date(epoch + Math.round((Number(value) * DAY) / 1000) * 1000);
      return Number.isNaN(date.getTime())
        ? value
        : date.toISOString().slice(0, 19).replace('T', ' ');
    };
    const listener: Listener = {
      open(name, attributes) {
        if (name === 'row') row = { line: Number(attributes.r) || row.line + 1, cells: [] };
        else if (name === 'c') [cell, value] = [attributes, ''];
        else gatherer.open(name);
      },
      close(name, text) {
        if (name === 'v') value = text;
        else if (name === 'c') row.cells[cell.r ? columnOf(cell.r) : row.cells.length] = shown();
        else if (name === 'row')
          rows.push({
            ...row,
            cells: Array.from(row.cells, (one: string | undefined) => one ?? ''),
          });
        else gatherer.close(name, text);
      },
    };
    const chunks = walk(zip, sheet, listener, MAX_PART_MB.sheet);
    while (!(await chunks.next()).done) yield* rows.splice(0);
  } catch (error) {
    throw new InvalidInput({
      '': t('This is not an Excel workbook that can be read: {problem}', {
        problem: wordsOf(error),
      }),
    });
  } finally {
    zip?.close();
  }
}
