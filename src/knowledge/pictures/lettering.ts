import { createRequire } from 'node:module';
import { InvalidInput } from '../../platform/errors.ts';
import type { Bounds } from '../../platform/files/pictures/shapes.ts';
import { withToolkit, type Toolkit } from '../../platform/files/toolkit.ts';
import { t } from '../../platform/messages/message.ts';
import { storable } from '../../platform/util/text.ts';
import { escapeHtml } from '../../platform/web/plain-text.ts';
import type { FONTS } from './edits.ts';
import type { Area, Of, Plan } from './plan.ts';

/** Words as a PNG file, and where it goes. */
export interface Lettering extends Area {
  png: Buffer;
}

/** They ship with the program, so that text renders on a machine that has no fonts. */
const FONT_FILES: Record<keyof typeof FONTS, [string, string]> = {
  sans: ['DejaVu Sans', 'DejaVuSans'],
  bold: ['DejaVu Sans Bold', 'DejaVuSans-Bold'],
  serif: ['DejaVu Serif', 'DejaVuSerif'],
  mono: ['DejaVu Sans Mono', 'DejaVuSansMono'],
};

async function lettering(
  sharp: Toolkit,
  { x, y, words, font, size, colour }: Of<'text'>,
  picture: Bounds,
): Promise<Lettering> {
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
    ...fitting,
    png: await sharp(data).extract(fitting).toBuffer(),
    left: x ?? Math.floor((room.width - fitting.width) / 2),
    top: y ?? Math.floor((room.height - fitting.height) / 2),
  };
}

/** One for each mark that is text, in the marks' order. Refuses words that can't be drawn. */
export const letteringsOf = ({ marks }: Plan) =>
  Promise.all(
    marks.map(async ({ edit, picture }) =>
      edit.tool === 'text' ? withToolkit((sharp) => lettering(sharp, edit, picture)) : undefined,
    ),
  );
