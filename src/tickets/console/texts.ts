import type { Texts } from '../../platform/texts.ts';
import { viewTextList, viewTextRewrite } from './procedures.ts';

export const viewTexts: Texts = {
  places: {
    'view-name': { max: 60 },
    'view-query': { max: 2000 },
  },
  list: viewTextList,
  rewrite: viewTextRewrite,
};
