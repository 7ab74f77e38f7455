/** Runs in a lane. PDFium is WebAssembly, built without scripts, and reaches no file or network. */
import { readFile } from 'node:fs/promises';
import { PDFiumLibrary, type PDFiumDocument, type PDFiumPage } from '@hyzyla/pdfium';
import { encoded, type Rendered } from '../pictures/rendering.ts';
import { scaled } from '../pictures/shapes.ts';
import { loadToolkit } from '../toolkit.ts';
import type { Sheet } from '../viewing.ts';

/** Pixels to a point at 100%. A page is drawn twice as fine, for zooming. */
const SCALE = 1.5;
const MAX_PIXELS = 12_000_000;
const MAX_SIDE = 16_000;
const MAX_TEXT = 20_000;

const library = PDFiumLibrary.init();

async function withDocument<T>(path: string, work: (pdf: PDFiumDocument) => T | Promise<T>) {
  const pdf = await (await library).loadDocument(await readFile(path));
  try {
    return await work(pdf);
  } finally {
    pdf.destroy();
  }
}

function sizeOf(page: PDFiumPage, times: number) {
  const { originalWidth: width, originalHeight: height } = page.getOriginalSize();
  if (!(width > 0 && height > 0)) throw new Error('The page can’t be read');
  const most = Math.min(
    Math.sqrt(MAX_PIXELS / (width * height)),
    MAX_SIDE / Math.max(width, height),
  );
  return scaled({ width, height }, Math.min(2 * SCALE, most) * (times / 2));
}

/** Its number of pages, and `count` of them from `first`. */
export function read(path: string, first: number, count: number) {
  return withDocument(path, async (pdf) => {
    const pages = pdf.getPageCount();
    if (pages < 1) throw new Error('It has no pages');
    const sheets: Sheet[] = [];
    for (let number = first; number <= pages && number < first + count; number++) {
      const page = pdf.getPage(number - 1);
      try {
        const text = page.getText().trim();
        const kept = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
        sheets.push({ page: number, ...sizeOf(page, 1), text: kept });
        // Nothing else closes a page.
        await page.render({ width: 1, height: 1, scale: 1 });
      } catch {
        if (sheets.at(-1)?.page !== number) sheets.push({ page: number, width: 0, height: 0 });
      }
    }
    return { pages, sheets };
  });
}

export function draw(path: string, number: number): Promise<Rendered> {
  return withDocument(path, async (pdf) => {
    // A form's fields are drawn only on pages that are loaded after this.
    pdf.initializeFormFields();
    const page = pdf.getPage(number - 1);
    const options = { ...sizeOf(page, 2), scale: 1, renderFormFields: true };
    const { data, width, height } = await page.render({ ...options, render: 'bitmap' });
    const sharp = await loadToolkit();
    return encoded(sharp(data, { raw: { width, height, channels: 4 } }), true);
  });
}
