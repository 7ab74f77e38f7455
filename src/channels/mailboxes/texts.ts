import type { Texts } from '../../platform/texts.ts';
import { mailboxTextList, mailboxTextRewrite } from './procedures.ts';

export const mailboxTexts: Texts = {
  places: {
    'mailbox-problem': { form: 'packed', max: 1000 },
  },
  list: mailboxTextList,
  rewrite: mailboxTextRewrite,
};
