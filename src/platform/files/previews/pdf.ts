/** A PDF's pages are drawn here, so the browser gets only pictures and plain text. */
import { TaskFailed, TaskStopped } from '../../jobs/offloading.ts';
import { t, type Message } from '../../messages/message.ts';
import { pageAsked, pager, slice } from '../../web/paging.ts';
import type { FilePreview } from '../hooks.ts';
import { inTurn } from '../sending.ts';
import { pathOf } from '../store.ts';
import { LANES } from '../toolkit.ts';
import { SHEETS_AT_ONCE, zoomAsked } from '../viewing.ts';

const pdfium = LANES.pdf.module<typeof import('./pdf-pages.ts')>(
  'platform/files/previews/pdf-pages.js',
);

function obstacle(error: unknown): Message {
  if (error instanceof TaskStopped)
    return t('This PDF is too large or too intricate to be shown here. Download it to read it.');
  // A code is Node's, so the fault is not the file's.
  if (!(error instanceof TaskFailed) || error.code) throw error;
  return /password|security/i.test(error.message)
    ? t(
        'This PDF is encrypted, so it can’t be shown here. Download it, and open it with its password.',
      )
    : t('This file is damaged, or is not a PDF, so it can’t be shown here.');
}

export const pdfPreview: FilePreview = {
  names: /\.pdf$/i,
  async show({ config }, file, req) {
    const page = pageAsked(req);
    const { skip, take } = slice(page, SHEETS_AT_ONCE);
    try {
      const path = pathOf(config, file.storedAs);
      const { pages, sheets } = await inTurn(req, () => pdfium('read', path, skip + 1, take));
      return {
        view: 'platform/files/sheets',
        data: { file, sheets, pager: pager(page, pages, take), zoom: zoomAsked(req) },
      };
    } catch (error) {
      return { view: 'platform/files/unshown', data: { why: obstacle(error) } };
    }
  },
  draw: ({ config }, { storedAs }, page) => pdfium('draw', pathOf(config, storedAs), page),
};
