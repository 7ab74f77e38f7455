import type { Texts } from '../texts.ts';
import { outboxTextList, outboxTextRewrite } from './procedures.ts';

export const outboxTexts: Texts = {
  places: {
    'outbox-address': { form: 'whole', unseen: true, routes: true },
    'outbox-data': { form: 'json', unseen: true, routes: true, names: true },
    'outbox-problem': { form: 'packed', max: 1000, unseen: true, repeats: true },
  },
  list: outboxTextList,
  rewrite: outboxTextRewrite,
};
