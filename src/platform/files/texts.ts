import type { Texts } from '../texts.ts';
import { fileTextList, fileTextRewrite } from './procedures.ts';

export const fileTexts: Texts = {
  places: {
    'file-name': { max: 255 },
    'file-title': { max: 255 },
    'file-description': { max: 2000 },
    'attached-mail': { form: 'mail' },
  },
  list: fileTextList,
  rewrite: fileTextRewrite,
};
