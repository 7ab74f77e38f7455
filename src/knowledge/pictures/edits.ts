/** What can be done to a picture. Each edit's numbers are pixels of the picture as it then is. */
import { z } from 'zod';

export const FONTS = { sans: 'Plain', bold: 'Bold', serif: 'Serif', mono: 'Typewriter' } as const;

export const TOOLS = {
  blackout: 'Black out',
  rectangle: 'Rectangle',
  arrow: 'Arrow',
  text: 'Text',
  crop: 'Crop',
  resize: 'Resize',
};

/** With the picture as it is, these are all eight ways that it can lie. */
export const TURNS = {
  right: 'Rotate right',
  left: 'Rotate left',
  half: 'Rotate half-way',
  mirror: 'Flip left to right',
  upend: 'Flip top to bottom',
  transpose: 'Flip and rotate left',
  transverse: 'Flip and rotate right',
} as const;

const MAX_EDITS = 30;

const whole = (label: string, min: number, max = 30_000) => {
  const error = `${label} must be a whole number from ${min} to ${max.toLocaleString('en')}`;
  return z.preprocess(
    (typed) => (typeof typed === 'string' && typed.trim() ? Number(typed) : typed),
    z.int(error).min(min, error).max(max, error),
  );
};

const start = { x: whole('From x', 0), y: whole('From y', 0) };
const span = { ...start, toX: whole('To x', 0), toY: whole('To y', 0) };
const colour = z.string('Choose a colour').regex(/^#[0-9a-f]{6}$/i, 'Choose a colour');

export const editSchema = z.discriminatedUnion(
  'tool',
  [
    z.object({
      tool: z.literal('turn'),
      turn: z.enum(Object.keys(TURNS) as (keyof typeof TURNS)[], 'Choose a turn'),
    }),
    z.object({
      tool: z.literal('resize'),
      width: whole('Width', 1).optional(),
      height: whole('Height', 1).optional(),
    }),
    z.object({ tool: z.enum(['crop', 'blackout']), ...span }),
    z.object({ tool: z.enum(['rectangle', 'arrow']), ...span, colour }),
    z.object({
      tool: z.literal('text'),
      /** Centred where it is not given. */
      x: start.x.optional(),
      y: start.y.optional(),
      colour,
      words: z
        .string('Enter the words')
        .trim()
        .min(1, 'Enter the words')
        .max(120, 'The words must be 120 characters or fewer'),
      font: z.enum(Object.keys(FONTS) as (keyof typeof FONTS)[], 'Choose a font'),
      size: whole('Text size', 8, 400),
    }),
  ],
  'Choose a tool',
);

export type Edit = z.output<typeof editSchema>;

/** The edits so far, as the editor's form carries them. */
export const editList = z
  .string()
  .default('[]')
  .transform((text): unknown => {
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  })
  .pipe(
    z
      .array(editSchema, 'The list of edits is damaged')
      .max(MAX_EDITS, `Save after ${MAX_EDITS} edits, and then go on`),
  );
