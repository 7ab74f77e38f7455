/** Pictures and pages in the viewer, and the sizes in which it asks for them. */
import type { Request, Response } from 'express';
import { NotFound } from '../errors.ts';
import { t } from '../messages/message.ts';
import type { Services } from '../services.ts';
import { pageAsked, pager, type Pager } from '../web/paging.ts';
import type { Shown } from '../web/views.ts';
import { previewFor } from './hooks.ts';
import { formatOf, isCommon } from './pictures/formats.ts';
import { renderingIn } from './pictures/preparing.ts';
import { longWay, type Bounds } from './pictures/shapes.ts';
import type { StoredFile } from './procedures.ts';
import { isHeld } from './scanning/states.ts';
import { sendDrawn, sendFile, unlessMissing } from './sending.ts';
import { pathOf, SIZES, type Size } from './store.ts';
import { LANES } from './toolkit.ts';

/** A picture, or one page of a file. Its size is that at 100%. */
export interface Sheet extends Bounds {
  page: number;
  text?: string;
}

export const SHEETS_AT_ONCE = 10;

const ZOOMS = ['whole', 'fit', '100', '200'] as const;

export interface Viewer {
  file: StoredFile;
  sheets: Sheet[];
  pager: Pager;
  zoom: (typeof ZOOMS)[number];
}

export const zoomAsked = (req: Request) => ZOOMS.find((zoom) => zoom === req.query.zoom) ?? 'fit';

export function pictureViewer(req: Request, file: StoredFile): Shown | undefined {
  if (!file.format || isHeld(file)) return undefined;
  const paging = pager(pageAsked(req), file.pages ?? 1, SHEETS_AT_ONCE);
  const sheets = Array.from({ length: paging.last - paging.first + 1 }, (_, at) => ({
    page: paging.first + at,
    width: file.width ?? 0,
    height: file.height ?? 0,
  }));
  return {
    view: 'platform/files/sheets',
    data: { file, sheets, pager: paging, zoom: zoomAsked(req) },
  };
}

const ASKABLE = [...(Object.keys(SIZES) as Size[]), 'full' as const];

export async function sendSized(services: Services, res: Response, file: StoredFile) {
  const { config } = services;
  const { format, storedAs } = file;
  const [size, page] = [ASKABLE.find((one) => one === res.req.query.size), pageAsked(res.req)];
  const draw = !format && size === 'large' && previewFor(services, file.name)?.draw;
  if (draw) return sendDrawn(res, file, () => draw(services, file, page));
  if (!size || !format || page > (file.pages ?? 1))
    throw new NotFound(t('This file has no such size.'));

  if (size === 'full' && isCommon(format)) return sendFile(res, config, file, { format });
  if (size !== 'full' && page === 1) {
    if (!longWay(file)) return sendFile(res, config, file, { size, format: 'webp' });
    // The first release squeezed a long picture into a WebP file, in which nothing can be read.
    if ((await unlessMissing(formatOf(pathOf(config, storedAs, size)))) === 'jpeg')
      return sendFile(res, config, file, { size, format: 'jpeg' });
  }
  const source = { path: pathOf(config, storedAs), format, page };
  return sendDrawn(res, file, () => renderingIn(LANES.showing)('render', source, size));
}
