/** The list: ticking all rows, and saying when it has news. It never changes by itself. */
import { all, one, watch } from './dom.js';

const news = one('[data-news]', HTMLElement);

watch(30, async () => {
  const { fingerprint } = await (await fetch(`${news?.dataset.news}${location.search}`)).json();
  if (news) news.hidden = fingerprint === news.dataset.fingerprint;
});

const everything = one('[data-tick-all]', HTMLInputElement);
everything?.removeAttribute('hidden');
everything?.addEventListener('change', () => {
  for (const box of all('[name=ids]')) Object.assign(box, { checked: everything.checked });
});

// On a ticket, j and k walk through the list that it was opened from.
const tickets = all('td.subject a').map((link) => link.getAttribute('href'));
sessionStorage.setItem('list', JSON.stringify({ address: location.href, tickets }));
