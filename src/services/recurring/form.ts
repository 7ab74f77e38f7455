import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import {
  checkbox,
  choice,
  day,
  line,
  nameField,
  paragraphs,
  required,
} from '../../platform/web/fields.ts';
import { every } from './schedules.ts';

export const scheduleForm = z.object({
  name: nameField,
  description: required(paragraphs(t('Description'), 10_000), t('Say what is to be done')),
  categoryId: choice(t('Choose a category from the list')),
  requester: line(t('Requester'), 200),
  every,
  first: required(day(t('First day')), t('Enter the first day')),
  time: line(t('Time'), 5).refine(
    (text) => /^([01]\d|2[0-3]):[0-5]\d$/.test(text),
    packed(t('Enter a time such as 08:00')),
  ),
  active: checkbox,
});
