import type { Texts } from '../../platform/texts.ts';
import { outageTextList, outageTextRewrite } from './procedures.ts';

export const outageTexts: Texts = {
  places: {
    outage: { max: 200, repeats: true },
  },
  list: outageTextList,
  rewrite: outageTextRewrite,
};
