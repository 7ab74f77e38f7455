import type { Texts } from '../../platform/texts.ts';
import { orderTextList, orderTextRewrite } from './procedures.ts';

export const orderTexts: Texts = {
  places: {
    delivery: { max: 700, erased: '' },
  },
  list: orderTextList,
  rewrite: orderTextRewrite,
};
