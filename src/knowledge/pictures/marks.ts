/** Each mark as layers of its own size. One as large as the picture would cost as much again. */
import type { OverlayOptions, Sharp } from 'sharp';
import { resized } from '../../platform/files/pictures/rendering.ts';
import { longWay, type Bounds } from '../../platform/files/pictures/shapes.ts';
import type { Toolkit } from '../../platform/files/toolkit.ts';
import type { Lettering } from './lettering.ts';
import {
  areaOf,
  moved,
  movedArea,
  scaleOf,
  type Area,
  type Mark,
  type Matrix,
  type Of,
} from './plan.ts';

/** Scaling smears a pixel this far into its neighbours. */
const SMEAR = 3;
const EPSILON = 1e-6;

/** The whole pixels of the picture that an area touches, when it is widened by `margin`. */
export function within({ left, top, width, height }: Area, picture: Bounds, margin = 0) {
  const from = (at: number) => Math.max(0, Math.floor(at - margin + EPSILON));
  const to = (at: number, end: number) => Math.min(end, Math.ceil(at + margin - EPSILON));
  const area = {
    left: from(left),
    top: from(top),
    width: to(left + width, picture.width) - from(left),
    height: to(top + height, picture.height) - from(top),
  };
  return area.width > 0 && area.height > 0 ? area : undefined;
}

/** Scales and turns an image as `matrix` does, to `size`. sharp mirrors before it rotates. */
export function transformed(image: Sharp, [a, b, c, d]: Matrix, { width, height }: Bounds): Sharp {
  const isMirrored = a * d - b * c < 0;
  const angle = d ? (d > 0 ? 0 : 180) : c < 0 ? 90 : 270;
  return resized(image, d ? { width, height } : { width: height, height: width })
    .flop(isMirrored)
    .rotate(angle);
}

function filled(area: Area | undefined, background: string): OverlayOptions[] {
  if (!area) return [];
  const { left, top, width, height } = area;
  return [{ input: { create: { width, height, channels: 4, background } }, left, top }];
}

function strokeOn(picture: Bounds): number {
  const sides = [picture.width, picture.height];
  return 2 * Math.max(2, Math.round((longWay(picture) ? Math.min : Math.max)(...sides) / 600));
}

function rectangle(edit: Of<'rectangle'>, { picture, matrix }: Mark, size: Bounds) {
  const [left, top] = [Math.min(edit.x, edit.toX), Math.min(edit.y, edit.toY)];
  const [width, height] = [Math.abs(edit.toX - edit.x), Math.abs(edit.toY - edit.y)];
  const sides = [
    { left, top, width, height: 0 },
    { left, top: top + height, width, height: 0 },
    { left, top, width: 0, height },
    { left: left + width, top, width: 0, height },
  ];
  const reach = (strokeOn(picture) * scaleOf(matrix)) / 2;
  return sides.flatMap((side) => filled(within(movedArea(matrix, side), size, reach), edit.colour));
}

async function arrow(sharp: Toolkit, edit: Of<'arrow'>, { picture, matrix }: Mark, size: Bounds) {
  const [[x, y], [toX, toY]] = [moved(matrix, edit.x, edit.y), moved(matrix, edit.toX, edit.toY)];
  const stroke = strokeOn(picture) * scaleOf(matrix);
  const span = { left: edit.x, top: edit.y, width: edit.toX - edit.x, height: edit.toY - edit.y };
  const area = within(movedArea(matrix, span), size, 6 * stroke);
  if (!area) return [];

  const { left, top, width, height } = area;
  const angle = Math.atan2(toY - y, toX - x);
  const barb = (turn: number) =>
    `${toX - 5 * stroke * Math.cos(angle + turn)} ${toY - 5 * stroke * Math.sin(angle + turn)}`;
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="${left} ${top} ${width} ${height}">` +
    `<path d="M${x} ${y}L${toX} ${toY}M${barb(0.5)}L${toX} ${toY}L${barb(-0.5)}" fill="none" ` +
    `stroke="${edit.colour}" stroke-width="${stroke}" stroke-linecap="round" stroke-linejoin="round"/></svg>`;
  // As a PNG it is read a few lines at a time. An SVG would keep large tiles until the end.
  const input = await sharp(Buffer.from(svg)).png({ compressionLevel: 1 }).toBuffer();
  return [{ input, left, top }];
}

async function words(sharp: Toolkit, lettering: Lettering, matrix: Matrix, size: Bounds) {
  const exact = movedArea(matrix, lettering);
  const whole = {
    left: Math.round(exact.left),
    top: Math.round(exact.top),
    width: Math.max(1, Math.round(exact.width)),
    height: Math.max(1, Math.round(exact.height)),
  };
  const area = within(whole, size);
  if (!area) return [];
  const turned = await transformed(sharp(lettering.png), matrix, whole).toBuffer();
  const shown = { ...area, left: area.left - whole.left, top: area.top - whole.top };
  return [{ input: await sharp(turned).extract(shown).toBuffer(), left: area.left, top: area.top }];
}

/** `isFinal` widens a black-out that was made before scaling, over what has been smeared out of it. */
export async function layersOf(
  sharp: Toolkit,
  mark: Mark,
  size: Bounds,
  lettering: Lettering | undefined,
  isFinal: boolean,
): Promise<OverlayOptions[]> {
  const { edit, picture, matrix } = mark;
  if (edit.tool === 'text') return lettering ? words(sharp, lettering, matrix, size) : [];
  if (edit.tool === 'rectangle') return rectangle(edit, mark, size);
  if (edit.tool === 'arrow') return arrow(sharp, edit, mark, size);
  const margin = isFinal && scaleOf(matrix) < 1 - EPSILON ? SMEAR : 0;
  return filled(within(movedArea(matrix, areaOf(edit, picture)), size, margin), '#000000');
}
