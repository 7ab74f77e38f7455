import type { Texts } from '../../platform/texts.ts';
import { albumTextList, albumTextRewrite } from './procedures.ts';

export const albumTexts: Texts = {
  places: {
    'album-title': { max: 100 },
    'album-description': { max: 2000 },
  },
  list: albumTextList,
  rewrite: albumTextRewrite,
};
