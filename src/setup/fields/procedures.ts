import {
  bool,
  int,
  longText,
  many,
  optional,
  procedure,
  table,
  text,
  word,
  type Row,
} from '../../platform/db/procedure.ts';
import { t } from '../../platform/messages/message.ts';

export const KINDS = {
  text: t('A line of text'),
  paragraphs: t('Several lines of text'),
  number: t('A number'),
  date: t('A date'),
  choice: t('One of a list'),
  yesno: t('Yes or no'),
};

const field = {
  queueId: optional(int),
  categoryId: optional(int),
  name: text(100),
  kind: word<keyof typeof KINDS>(),
  choices: longText,
  required: bool,
  visible: bool,
  active: bool,
};

export type Field = Row<typeof field> & { id: number };

/** An empty value takes the answer away. */
export const valueList = table('value_list', {
  fieldId: int,
  value: longText,
  valueKey: text(200),
});

export const fieldList = procedure('field_list', {}, { fields: many({ id: int, ...field }) });

export const fieldSave = procedure('field_save', {
  id: optional(int),
  ...field,
  nameKey: text(300),
  max: int,
});
