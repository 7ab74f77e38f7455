/** Says who else has the ticket open, and when something new has arrived on it. */
import { filled, guarded, one, watch } from './dom.js';

const address = one('[data-presence]', HTMLFormElement)?.dataset.presence ?? '';
const banner = one('[data-others]', HTMLElement);
const { locale, also, arrived } = banner?.dataset ?? {};
const seen = Number(one('[name=seen]', HTMLInputElement)?.value);

const report = watch(15, async () => {
  const { others, latestMessageId } = await (
    await fetch(address, { method: 'POST', body: guarded() })
  ).json();
  const news = [
    others.length > 0 && filled(also, new Intl.ListFormat(locale).format(others)),
    latestMessageId > seen && arrived,
  ].filter(Boolean);
  if (banner) Object.assign(banner, { textContent: news.join(' '), hidden: news.length === 0 });
});

report();
addEventListener('pagehide', () => navigator.sendBeacon(address, guarded({ leaving: 'on' })));
