/** Custom fields. In a form or an address, field 7 is `f7`. Every answer is stored as text. */
import { z } from 'zod';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { t, verbatim } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { caseless, clipped } from '../../platform/util/text.ts';
import { day, line, paragraphs, required } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import type { Lists } from '../lists/lists.ts';
import { fieldList, type Field } from './procedures.ts';

export type Answers = Map<number, string>;

export type AskedField = Field & { options: string[] };

export const loadFields = cachedSetup(async (db): Promise<AskedField[]> => {
  const { fields } = await db.call(fieldList, {});
  const optionsOf = ({ kind, choices }: Field) =>
    kind === 'yesno' ? ['Yes', 'No'] : choices.split('\n').filter(Boolean);
  return fields.map((field) => ({ ...field, options: optionsOf(field) }));
});

export function isAskedIn(
  { active, categoryId, queueId }: Field,
  lists: Lists,
  category: number,
): boolean {
  const queue = lists.queueOf(category);
  return (
    active &&
    (categoryId ? categoryId === category : queueId ? queueId === queue.id : queue.isApplication)
  );
}

function schemaOf({ name, kind, options }: AskedField): z.ZodType<string> {
  const label = verbatim(name);
  if (kind === 'paragraphs') return paragraphs(label, 10_000);
  if (kind === 'date') return day(label);
  const text = line(label, 200);
  if (kind === 'text') return text;
  if (kind === 'number') {
    return text
      .refine(
        (typed) => /^(-?\d{1,12}(\.\d{1,6})?)?$/.test(typed),
        packed(t('{name} must be a number, such as 12 or 0.5', { name })),
      )
      .transform((typed) => typed && String(Number(typed)));
  }
  return text
    .transform((typed) => options.find((option) => caseless(option) === caseless(typed)) ?? typed)
    .refine(
      (typed) => typed === '' || options.includes(typed),
      packed(t('Choose {name} from the list', { name })),
    );
}

/** The answers to `fields` in a form. `demanding` says which of the required ones must be there. */
export function readAnswers(
  fields: AskedField[],
  typed: unknown,
  demanding: (field: Field) => boolean,
): Answers {
  if (fields.length === 0) return new Map();
  const shape = fields.map((field) => {
    const schema = schemaOf(field);
    return [
      `f${field.id}`,
      field.required && demanding(field)
        ? required(schema, t('{name} is needed', { name: field.name }))
        : schema,
    ] as const;
  });
  const values = parse(z.object(Object.fromEntries(shape)), typed);
  return new Map(fields.map(({ id }) => [id, values[`f${id}`] ?? '']));
}

export const keyOf = (value: string) => clipped(caseless(value), 200);

export function valueRows(answers: Answers) {
  return [...answers].map(([fieldId, value]) => ({ fieldId, value, valueKey: keyOf(value) }));
}
