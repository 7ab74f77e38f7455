/** Fetches suggestions: on the add-ticket form as it is typed in, and on a ticket once it is shown. */
import { debounced, element, guarded, one, valueOf } from './dom.js';

const similar = one('[data-similar]', HTMLElement);
if (similar) {
  const response = await fetch(similar.dataset.similar ?? '').catch(() => undefined);
  if (response?.ok && !response.redirected) similar.innerHTML = await response.text();
}

const box = one('[data-suggestions]', HTMLElement);
const form = box?.closest('form');
const category = one('#categoryId', HTMLSelectElement);

function offerCategory() {
  const offer = one('[data-category]', HTMLElement);
  if (!offer || !category) return;
  if (offer.dataset.category === category.value) return offer.remove();
  const accept = element('button', { type: 'button', class: 'button' }, offer.dataset.accept ?? '');
  accept.addEventListener('click', () => {
    category.value = offer.dataset.category ?? '';
    category.dispatchEvent(new Event('change'));
    category.focus();
    offer.remove();
  });
  offer.append(' ', accept);
}

let shown = '';
const refresh = debounced(async (signal) => {
  const body = guarded({
    description: valueOf(form, 'description').slice(0, 4000),
    subject: one('#subject', HTMLInputElement)?.value ?? '',
  });
  const response = await fetch(box?.dataset.suggestions ?? '', { method: 'POST', body, signal });
  const html = await response.text();
  if (!box || !response.ok || response.redirected || html === shown) return;
  box.innerHTML = shown = html;
  offerCategory();
}, 350);
form?.addEventListener('input', ({ target }) => {
  if (target instanceof Element && target.matches('[name=description]')) refresh();
});
