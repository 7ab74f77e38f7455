import { buffer } from 'node:stream/consumers';
import { zipOf } from '../../src/platform/util/zip.ts';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** An .xlsx file with shared strings, as Excel writes one. A Date becomes a number in a date style. */
export async function workbook(rows) {
  const strings = [];
  function cell(value, column, line) {
    const r = `${String.fromCharCode(65 + column)}${line}`;
    if (value instanceof Date) return `<c r="${r}" s="1"><v>${value / 86_400_000 + 25_569}</v></c>`;
    if (typeof value === 'number') return `<c r="${r}"><v>${value}</v></c>`;
    return value ? `<c r="${r}" t="s"><v>${strings.push(value) - 1}</v></c>` : '';
  }
  const sheet = rows
    .map(
      (row, at) =>
        `<row r="${at + 1}">${row.map((value, column) => cell(value, column, at + 1)).join('')}</row>`,
    )
    .join('');
  const parts = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="A" r:id="rId1"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.xml"/></Relationships>',
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${sheet}</sheetData></worksheet>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
  };
  return buffer(await zipOf(Object.entries(parts).map(([name, text]) => ({ name, text }))));
}
