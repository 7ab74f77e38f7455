import type { Caller } from '../../platform/db/database.ts';
import type { Text, Texts } from '../../platform/texts.ts';
import { indexPost } from './posts.ts';
import { postTextList, postTextRewrite } from './procedures.ts';

const INDEXED = ['post-title', 'post-plain', 'post-category'];

async function indexAgain(tx: Caller, changed: Text[], listed: Text[]): Promise<void> {
  const ids = changed.filter(({ place }) => INDEXED.includes(place)).map(({ id }) => id);
  for (const id of new Set(ids)) {
    const [title = '', plain = '', category = ''] = INDEXED.map(
      (place) => listed.find((text) => text.id === id && text.place === place)?.content,
    );
    await indexPost(tx, { id, title, plain, category });
  }
}

export const postTexts: Texts = {
  places: {
    'post-title': { max: 200, repeats: true },
    'post-body': { form: 'html', repeats: true },
    'post-plain': { repeats: true },
    'post-category': { max: 60 },
    'revision-title': { max: 200, repeats: true },
    'revision-body': { form: 'html', repeats: true },
    'post-comment': {},
    'blog-name': { max: 100 },
    'blog-description': { max: 500 },
  },
  list: postTextList,
  rewrite: postTextRewrite,
  afterRewrite: indexAgain,
};
