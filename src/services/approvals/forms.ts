import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import { line, oneOf, paragraphs, required } from '../../platform/web/fields.ts';

export const askForm = z.object({
  approver: line(t('Approver'), 200),
  question: required(paragraphs(t('Question'), 2000), t('Say what is to be approved')),
});

export const decisionForm = z.object({
  decision: oneOf(['approved', 'declined'], t('Approve or decline')),
  comment: paragraphs(t('Comment'), 2000),
});
