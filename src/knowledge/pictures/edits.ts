/** What can be done to a picture. Each edit's numbers are pixels of the picture as it then is. */
import { z } from 'zod';
import { t, type Message } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';

export const FONTS = {
  sans: t('Plain'),
  bold: t('Bold'),
  serif: t('Serif'),
  mono: t('Typewriter'),
} as const;

export const TOOLS = {
  blackout: t('Black out'),
  rectangle: t('Rectangle'),
  arrow: t('Arrow'),
  text: t('Text'),
  crop: t('Crop'),
  resize: t('Resize'),
};

/** With the picture as it is, these are all eight ways that it can lie. */
export const TURNS = {
  right: t('Rotate right'),
  left: t('Rotate left'),
  half: t('Rotate half-way'),
  mirror: t('Flip left to right'),
  upend: t('Flip top to bottom'),
  transpose: t('Flip and rotate left'),
  transverse: t('Flip and rotate right'),
} as const;

const MAX_EDITS = 30;

const whole = (label: Message, min: number, max = 1_000_000) => {
  const error = packed(
    t('{label} must be a whole number from {min, number} to {max, number}', { label, min, max }),
  );
  return z.preprocess(
    (typed) => (typeof typed === 'string' && typed.trim() ? Number(typed) : typed),
    z.int(error).min(min, error).max(max, error),
  );
};

const start = { x: whole(t('From x'), 0), y: whole(t('From y'), 0) };
const span = { ...start, toX: whole(t('To x'), 0), toY: whole(t('To y'), 0) };
const colour = z
  .string(packed(t('Choose a colour')))
  .regex(/^#[0-9a-f]{6}$/i, packed(t('Choose a colour')));

export const editSchema = z.discriminatedUnion(
  'tool',
  [
    z.object({
      tool: z.literal('turn'),
      turn: z.enum(Object.keys(TURNS) as (keyof typeof TURNS)[], packed(t('Choose a turn'))),
    }),
    z.object({
      tool: z.literal('resize'),
      width: whole(t('Width'), 1).optional(),
      height: whole(t('Height'), 1).optional(),
    }),
    z.object({ tool: z.literal('crop'), ...span }),
    z.object({ tool: z.literal('blackout'), ...span }),
    z.object({ tool: z.literal('rectangle'), ...span, colour }),
    z.object({ tool: z.literal('arrow'), ...span, colour }),
    z.object({
      tool: z.literal('text'),
      /** Centred where it is not given. */
      x: start.x.optional(),
      y: start.y.optional(),
      colour,
      words: z
        .string(packed(t('Enter the words')))
        .trim()
        .min(1, packed(t('Enter the words')))
        .max(120, packed(t('The words must be 120 characters or fewer'))),
      font: z.enum(Object.keys(FONTS) as (keyof typeof FONTS)[], packed(t('Choose a font'))),
      size: whole(t('Text size'), 8, 400),
    }),
  ],
  packed(t('Choose a tool')),
);

export type Edit = z.output<typeof editSchema>;

const DAMAGED = packed(t('The list of edits is damaged'));

/** The edits so far, as the editor's form carries them. */
export const editList = z
  .string(DAMAGED)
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
      .array(editSchema, DAMAGED)
      .max(
        MAX_EDITS,
        packed(t('Save after {max, number} edits, and then go on', { max: MAX_EDITS })),
      ),
  );
