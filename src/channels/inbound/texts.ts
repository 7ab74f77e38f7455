import type { Texts } from '../../platform/texts.ts';
import { inboundTextList, inboundTextRewrite } from './procedures.ts';

export const inboundTexts: Texts = {
  places: {
    'mail-sender': { form: 'whole', unseen: true, routes: true },
    'mail-subject': { max: 255, unseen: true, repeats: true },
    'mail-reason': { form: 'packed', max: 1000, unseen: true },
    'mail-id': { form: 'whole', unseen: true, routes: true },
    'mail-file': { form: 'mail' },
    'sender-rule': { form: 'whole' },
  },
  list: inboundTextList,
  rewrite: inboundTextRewrite,
};
