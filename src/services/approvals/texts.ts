import { t } from '../../platform/messages/message.ts';
import type { Texts } from '../../platform/texts.ts';
import { approvalTextList, approvalTextRewrite } from './procedures.ts';

export const approvalTexts: Texts = {
  places: {
    question: { erased: t('Removed') },
    comment: { max: 2000, erased: '' },
  },
  list: approvalTextList,
  rewrite: approvalTextRewrite,
};
