import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { checkbox, line, paragraphs, required } from '../../platform/web/fields.ts';

export const personForm = z.object({
  login: required(line(t('Login'), 254), t('Enter a login')),
  sure: checkbox,
});

export const retentionForm = z.object({
  days: line(t('Days'), 10)
    .refine(
      (text) => text === '' || (/^\d{2,5}$/.test(text) && Number(text) >= 30),
      packed(t('Enter 30 days or more, or nothing')),
    )
    .transform((text) => Number(text) || null),
});

export const redactionForm = z.object({
  secret: paragraphs(t('Text'), 10_000).refine(
    (text) => text.length >= 3,
    packed(t('Enter at least three characters')),
  ),
});
