import type { Texts } from '../../platform/texts.ts';
import { cannedTextList, cannedTextRewrite } from './procedures.ts';

export const cannedTexts: Texts = {
  places: {
    'canned-name': { max: 100 },
    'canned-body': {},
    'canned-html': { form: 'html' },
  },
  list: cannedTextList,
  rewrite: cannedTextRewrite,
};
