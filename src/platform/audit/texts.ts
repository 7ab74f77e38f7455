import type { Texts } from '../texts.ts';
import { auditTextList, auditTextRewrite } from './procedures.ts';

export const auditTexts: Texts = {
  places: {
    'audit-data': { form: 'json' },
    'audit-summary': { max: 400 },
    'audit-detail': {},
  },
  list: auditTextList,
  rewrite: auditTextRewrite,
};
