/** Shows the custom fields of the chosen category. */
import { all, one } from './dom.js';

const category = one('select#categoryId', HTMLSelectElement);

function show() {
  for (const question of all('[data-categories]')) {
    question.hidden = !question.dataset.categories?.split(' ').includes(category?.value ?? '');
  }
}

category?.addEventListener('change', show);
show();
