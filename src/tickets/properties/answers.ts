/** The answers to custom fields. Which of those there are is up to managers: see `setup/fields`. */
import { t } from '../../platform/messages/message.ts';
import type { Property } from './property.ts';

/** A longer answer is not repeated in the history, where a piece of a redacted word could survive. */
export const MAX_QUOTED_LENGTH = 200;

export const answers: Property = {
  name: 'field',
  history: {
    internal: true,
    differences: (_before, after, _lists, fields) =>
      Array.from(after.answers, ([id, value]) => ({
        newValue: value.length > MAX_QUOTED_LENGTH ? '…' : value,
        data: JSON.stringify({ field: fields.find((field) => field.id === id)?.name ?? '' }),
      })),
    line({ actor, from, to }, { data }) {
      // Earlier releases kept the field's name as the old value.
      const field = data ? (JSON.parse(data) as { field: string }).field : from;
      return to
        ? t('{actor} set {field} to <b>{to}</b>', { actor, field, to })
        : t('{actor} set {field} to <b>nothing</b>', { actor, field });
    },
  },
};
