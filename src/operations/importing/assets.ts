import { assetByTag, assetForm, saveAsset } from '../../equipment/assets/assets.ts';
import type { AssetState } from '../../equipment/assets/procedures.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { caseless, shortened } from '../../platform/util/text.ts';
import { parse } from '../../platform/web/forms.ts';
import { DESK } from '../../platform/web/user.ts';
import { firstOnly, type Context, type Importer } from './entry.ts';

const STATE_WORDS: [AssetState, RegExp][] = [
  ['stock', /stock|spare|available|ready/i],
  ['repair', /repair|broken|maintenance/i],
  ['lost', /lost|stolen|missing/i],
  ['retired', /retired|disposed|archived|scrapped|inactive|unused/i],
  ['use', /use|deployed|assigned|active/i],
];

export function assetImporter({ services, names }: Context): Importer {
  const assertFirst = firstOnly(t('An earlier row has the same tag'));
  return {
    async prepare(entry) {
      const typed = Object.fromEntries(
        ['tag', 'type', 'model', 'serial', 'holder'].map((field) => [field, entry.text(field)]),
      );
      const input = parse(assetForm, {
        ...typed,
        warrantyEnd: entry.date('warrantyEnd')?.toISODate(),
      });
      const word = entry.text('state') || (input.holder ? 'use' : 'stock');
      const state = STATE_WORDS.find(([, words]) => words.test(word))?.[0];
      if (!state)
        throw new InvalidInput({
          '': t('“{word}” is not one of {states}', {
            word: shortened(word, 40),
            states: STATE_WORDS.map(([name]) => name),
          }),
        });
      assertFirst(caseless(input.tag));
      const shown = [input.tag, input.model, input.holder, input.warrantyEnd];
      if (await assetByTag(services, input.tag)) return { shown };

      const holderId = input.holder ? (await names.person(input.holder)).id : null;
      const locationId = await names.location(entry.text('location'));
      return {
        shown,
        write: (inside) => saveAsset(inside, DESK, { ...input, state, holderId, locationId }),
      };
    },
  };
}
