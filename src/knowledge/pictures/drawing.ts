import { createRequire } from 'node:module';
import type { Sharp } from 'sharp';
import { InvalidInput } from '../../platform/errors.ts';
import { withToolkit, type Toolkit } from '../../platform/files/toolkit.ts';
import { t } from '../../platform/messages/message.ts';
import { storable } from '../../platform/util/text.ts';
import { escapeHtml } from '../../platform/web/plain-text.ts';
import type { Edit, FONTS, TURNS } from './edits.ts';

interface Bounds {
  width: number;
  height: number;
}
type Of<Tool> = Edit & { tool: Tool };

/** They ship with the program, so that text renders on a machine that has no fonts. */
const FONT_FILES: Record<keyof typeof FONTS, [string, string]> = {
  sans: ['DejaVu Sans', 'DejaVuSans'],
  bold: ['DejaVu Sans Bold', 'DejaVuSans-Bold'],
  serif: ['DejaVu Serif', 'DejaVuSerif'],
  mono: ['DejaVu Sans Mono', 'DejaVuSansMono'],
};

/** Whether to mirror, and then how far to rotate. */
const TURNING: Record<keyof typeof TURNS, [boolean, number]> = {
  right: [false, 90],
  half: [false, 180],
  left: [false, 270],
  mirror: [true, 0],
  transverse: [true, 90],
  upend: [true, 180],
  transpose: [true, 270],
};

function areaOf(
  { x, y, toX, toY }: Of<'crop' | 'blackout' | 'rectangle' | 'arrow'>,
  picture: Bounds,
) {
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

function outline(edit: Of<'rectangle' | 'arrow'>, picture: Bounds): Buffer {
  const { x, y, toX, toY } = edit;
  const stroke = 2 * Math.max(2, Math.round(Math.max(picture.width, picture.height) / 600));
  const angle = Math.atan2(toY - y, toX - x);
  const barb = (turn: number) =>
    `${toX - 5 * stroke * Math.cos(angle + turn)} ${toY - 5 * stroke * Math.sin(angle + turn)}`;
  const path =
    edit.tool === 'arrow'
      ? `M${x} ${y}L${toX} ${toY}M${barb(0.5)}L${toX} ${toY}L${barb(-0.5)}`
      : `M${x} ${y}H${toX}V${toY}H${x}z`;
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${picture.width}" height="${picture.height}">` +
      `<path d="${path}" fill="none" stroke="${edit.colour}" stroke-width="${stroke}" ` +
      'stroke-linecap="round" stroke-linejoin="round"/></svg>',
  );
}

async function lettering(
  sharp: Toolkit,
  { x, y, words, font, size, colour }: Of<'text'>,
  picture: Bounds,
) {
  const room = { width: picture.width - (x ?? 0), height: picture.height - (y ?? 0) };
  if (room.width < 1 || room.height < 1)
    throw new InvalidInput({ x: t('Start the text inside the picture') });
  const [family, file] = FONT_FILES[font];
  const text = {
    text: `<span foreground="${colour}">${escapeHtml(storable(words).replace(/\p{Cc}/gu, ' '))}</span>`,
    font: `${family} ${size}`,
    fontfile: createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}.ttf`),
    width: Math.max(room.width, size * 2),
    rgba: true,
  };
  const { data, info } = await sharp({ text })
    .png()
    .toBuffer({ resolveWithObject: true })
    .catch(() => {
      throw new InvalidInput({ words: t('These words have nothing that can be drawn') });
    });
  const fitting = {
    left: 0,
    top: 0,
    width: Math.min(info.width, room.width),
    height: Math.min(info.height, room.height),
  };
  return {
    input: await sharp(data).extract(fitting).toBuffer(),
    left: x ?? Math.floor((room.width - fitting.width) / 2),
    top: y ?? Math.floor((room.height - fitting.height) / 2),
  };
}

async function applied(sharp: Toolkit, image: Sharp, picture: Bounds, edit: Edit): Promise<Sharp> {
  switch (edit.tool) {
    case 'turn':
      return image.flop(TURNING[edit.turn][0]).rotate(TURNING[edit.turn][1]);
    case 'resize':
      return image.resize(edit.width, edit.height, { fit: 'inside', withoutEnlargement: true });
    case 'crop':
      return image.extract(areaOf(edit, picture));
    case 'blackout': {
      const { left, top, width, height } = areaOf(edit, picture);
      return image.composite([
        { input: { create: { width, height, channels: 4, background: '#000000ff' } }, left, top },
      ]);
    }
    case 'text':
      return image.composite([await lettering(sharp, edit, picture)]);
    default:
      return image.composite([{ input: outline(edit, picture) }]);
  }
}

/** Applies the edits in order, without loss in between, and hands the result to `finish`. */
export function edited<T>(
  path: string,
  edits: Edit[],
  finish: (image: Sharp, size: Bounds) => Promise<T> | T,
): Promise<T> {
  return withToolkit(async (sharp) => {
    const pixels = (image: Sharp) => image.raw().toBuffer({ resolveWithObject: true });
    let { data, info } = await pixels(
      sharp(path, { failOn: 'error' }).toColourspace('srgb').ensureAlpha(),
    );
    const current = () =>
      sharp(data, { raw: { width: info.width, height: info.height, channels: 4 } });
    for (const edit of edits)
      ({ data, info } = await pixels(await applied(sharp, current(), info, edit)));
    return finish(current(), { width: info.width, height: info.height });
  });
}
