/** Runs in a lane, and carries out a plan as one pipeline. */
import { readFile } from 'node:fs/promises';
import type { OverlayOptions, Sharp } from 'sharp';
import { openPicture, type Opened, type Source } from '../../platform/files/pictures/decoding.ts';
import { encoded } from '../../platform/files/pictures/rendering.ts';
import { fitting, longWay, withinLimit } from '../../platform/files/pictures/shapes.ts';
import { joinedPages, Tiff } from '../../platform/files/pictures/tiff.ts';
import { loadToolkit } from '../../platform/files/toolkit.ts';
import type { Lettering } from './lettering.ts';
import { layersOf, transformed, within } from './marks.ts';
import { inverse, movedArea, resizedTo, scaleOf, type Plan } from './plan.ts';

type Letterings = (Lettering | undefined)[];

/** `opened` may be a smaller copy of the plan's original. */
async function drawn(opened: Opened, plan: Plan, letterings: Letterings, isFinal: boolean) {
  const sharp = await loadToolkit();
  const { original, matrix, size, marks } = plan;
  const layers: OverlayOptions[] = [];
  for (const [at, mark] of marks.entries())
    layers.push(...(await layersOf(sharp, mark, size, letterings[at], isFinal)));

  const [across, down] = [opened.width / original.width, opened.height / original.height];
  const kept = movedArea(inverse(matrix), { left: 0, top: 0, ...size });
  const area = within(movedArea([across, 0, 0, down, 0, 0], kept), opened);
  const image = await opened.image();
  if (area && (area.width < opened.width || area.height < opened.height)) image.extract(area);
  return transformed(image, matrix, size).composite(layers);
}

/** `large` is the stored size, which is quicker to read where it is fine enough. */
export async function preview(
  source: Source,
  large: Source | undefined,
  plan: Plan,
  letterings: Letterings,
) {
  const shown = resizedTo(plan, fitting(plan.size, 'large').shown);
  const smaller = large && (await openPicture(large));
  const isFine = smaller && smaller.width >= plan.original.width * scaleOf(shown.matrix) - 1;
  const image = await drawn(isFine ? smaller : await openPicture(source), shown, letterings, false);
  return encoded(image, longWay(plan.size) !== undefined);
}

function asPage(image: Sharp, { tones, density = 72 }: Partial<Opened>, isLossy: boolean) {
  const resolution = { xres: density / 25.4, yres: density / 25.4 };
  if (tones) image.toColourspace('b-w');
  if (tones === 'bilevel')
    return image.removeAlpha().tiff({ compression: 'ccittfax4', bitdepth: 1, ...resolution });
  if (isLossy) image.removeAlpha();
  return image.tiff({ compression: isLossy ? 'jpeg' : 'deflate', quality: 92, ...resolution });
}

/** Every page is written anew, so that no thumbnail or layer of the old file stays behind. */
async function withOtherPages(source: Source, opened: Opened, edited: Sharp): Promise<Buffer> {
  const isLossy = source.format !== 'tiff' || new Tiff(await readFile(source.path)).isLossy;
  const made = await asPage(edited, { density: opened.density }, isLossy).toBuffer();
  const pages: Buffer[] = [];
  for (let page = 1; page <= opened.pages; page++) {
    const other = page === source.page ? undefined : await openPicture({ ...source, page });
    pages.push(other ? await asPage(await other.image(), other, isLossy).toBuffer() : made);
  }
  return joinedPages(pages);
}

/** A photo becomes a JPEG, several pages a TIFF, and anything else a PNG. */
export async function result(source: Source, plan: Plan, letterings: Letterings) {
  const opened = await openPicture(source);
  const image = await drawn(opened, resizedTo(plan, withinLimit(plan.size)), letterings, true);
  if (opened.pages > 1)
    return { format: 'tiff', bytes: await withOtherPages(source, opened, image) } as const;
  if (['jpeg', 'heic', 'avif'].includes(source.format) && !opened.hasAlpha) {
    const bytes = await image.jpeg({ quality: 92, optimiseCoding: false }).toBuffer();
    return { format: 'jpeg', bytes } as const;
  }
  return { format: 'png', bytes: await image.png().toBuffer() } as const;
}
