/**
 * Folds a list of edits into one crop, scale and turn of the picture, and the marks to lay over that.
 * So it is read once however many edits there are, and its size is known without reading it.
 */
import { InvalidInput } from '../../platform/errors.ts';
import { scaled, type Bounds } from '../../platform/files/pictures/shapes.ts';
import { t } from '../../platform/messages/message.ts';
import type { Edit, TURNS } from './edits.ts';

export type Of<Tool> = Edit & { tool: Tool };

export interface Area extends Bounds {
  left: number;
  top: number;
}

/** As in SVG: x becomes ax + cy + e, and y becomes bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export interface Mark {
  edit: Of<'blackout' | 'rectangle' | 'arrow' | 'text'>;
  /** The picture as it was then, and the way from there to the result. */
  picture: Bounds;
  matrix: Matrix;
}

export interface Plan {
  original: Bounds;
  /** From the original to the result. */
  matrix: Matrix;
  size: Bounds;
  marks: Mark[];
}

const SAME: Matrix = [1, 0, 0, 1, 0, 0];

export const moved = ([a, b, c, d, e, f]: Matrix, x: number, y: number) =>
  [a * x + c * y + e, b * x + d * y + f] as const;

function followedBy([a, b, c, d, e, f]: Matrix, next: Matrix): Matrix {
  const linear: Matrix = [next[0], next[1], next[2], next[3], 0, 0];
  return [...moved(linear, a, b), ...moved(linear, c, d), ...moved(next, e, f)];
}

export function inverse([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

export const scaleOf = ([a, b, c, d]: Matrix) => Math.sqrt(Math.abs(a * d - b * c));

export function movedArea(matrix: Matrix, { left, top, width, height }: Area): Area {
  const [[x, y], [toX, toY]] = [
    moved(matrix, left, top),
    moved(matrix, left + width, top + height),
  ];
  const size = { width: Math.abs(toX - x), height: Math.abs(toY - y) };
  return { left: Math.min(x, toX), top: Math.min(y, toY), ...size };
}

const TURNING: Record<keyof typeof TURNS, (width: number, height: number) => Matrix> = {
  right: (_, height) => [0, 1, -1, 0, height, 0],
  half: (width, height) => [-1, 0, 0, -1, width, height],
  left: (width) => [0, -1, 1, 0, 0, width],
  mirror: (width) => [-1, 0, 0, 1, width, 0],
  upend: (_, height) => [1, 0, 0, -1, 0, height],
  transpose: () => [0, 1, 1, 0, 0, 0],
  transverse: (width, height) => [0, -1, -1, 0, height, width],
};

export function areaOf(
  { x, y, toX, toY }: Of<'crop' | 'blackout' | 'rectangle' | 'arrow'>,
  picture: Bounds,
): Area {
  const [left, top] = [Math.min(x, toX), Math.min(y, toY)];
  const width = Math.min(Math.max(x, toX), picture.width) - left;
  const height = Math.min(Math.max(y, toY), picture.height) - top;
  if (width < 1 || height < 1) {
    throw new InvalidInput({
      x: t('Choose an area inside the picture, which is {width} × {height}', {
        width: picture.width,
        height: picture.height,
      }),
    });
  }
  return { left, top, width, height };
}

function reshaped(plan: Plan, step: Matrix, { width, height }: Bounds): Plan {
  const follow = <T extends { matrix: Matrix }>(one: T) => ({
    ...one,
    matrix: followedBy(one.matrix, step),
  });
  return { ...follow(plan), size: { width, height }, marks: plan.marks.map(follow) };
}

export const resizedTo = (plan: Plan, size: Bounds) =>
  reshaped(plan, [size.width / plan.size.width, 0, 0, size.height / plan.size.height, 0, 0], size);

function withEdit(plan: Plan, edit: Edit): Plan {
  const { size } = plan;
  const { width, height } = size;
  if (edit.tool === 'turn') {
    const step = TURNING[edit.turn](width, height);
    return reshaped(plan, step, step[0] ? size : { width: height, height: width });
  }
  if (edit.tool === 'resize') {
    const scale = Math.min(1, (edit.width ?? width) / width, (edit.height ?? height) / height);
    return resizedTo(plan, scaled(size, scale));
  }
  if (edit.tool === 'crop') {
    const area = areaOf(edit, size);
    return reshaped(plan, [1, 0, 0, 1, -area.left, -area.top], area);
  }
  if (edit.tool === 'blackout') areaOf(edit, size);
  return { ...plan, marks: [...plan.marks, { edit, picture: size, matrix: SAME }] };
}

/** Refuses an edit that misses the picture. */
export const planOf = (original: Bounds, edits: Edit[]): Plan =>
  edits.reduce(withEdit, { original, matrix: SAME, size: original, marks: [] });
