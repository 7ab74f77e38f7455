import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { caseless } from '../../platform/util/text.ts';
import { checkbox, nameField, oneOf, paragraphs, required } from '../../platform/web/fields.ts';
import { parse, type Typed } from '../../platform/web/forms.ts';
import type { Lists } from '../lists/lists.ts';
import { queueForm } from '../queues/queues.ts';
import { placesIn } from './places.ts';
import { KINDS, type Field } from './procedures.ts';

export const choiceLines = paragraphs(t('List'), 20_000)
  .transform((text) =>
    [...new Map(text.split('\n').map((one) => [caseless(one), one.trim()])).values()].filter(
      Boolean,
    ),
  )
  .refine(
    (lines) => lines.every((one) => one.length <= 100),
    packed(t('Each line must be 100 characters or fewer')),
  )
  .transform((lines) => lines.join('\n'));

const fieldForm = z.object({
  name: nameField,
  kind: oneOf(Object.keys(KINDS) as Field['kind'][], t('Choose a kind')).default('text'),
  choices: choiceLines,
  required: checkbox,
  visible: checkbox,
  active: checkbox,
});

export const applicationForm = queueForm.extend({
  features: required(choiceLines, t('List at least one feature')),
});

/** A field keeps the place and the kind that it was added with. */
export function readField(typed: Typed, lists: Lists, old: Field | undefined) {
  const input = parse(fieldForm, typed);
  const place = old ?? placesIn(lists).find(({ id }) => id === typed.place);
  if (!place) throw new InvalidInput({ place: t('Choose where it is asked') });
  const kind = old?.kind ?? input.kind;
  if (kind === 'choice' && !input.choices)
    throw new InvalidInput({ choices: t('List at least one choice') });
  return { ...input, kind, id: old?.id, queueId: place.queueId, categoryId: place.categoryId };
}
