/** Says who else has the ticket open, and when something new has arrived on it. */
import { guarded, one, watch } from './dom.js';

const address = one('[data-presence]', HTMLFormElement)?.dataset.presence ?? '';
const notice = one('[data-others]', HTMLElement);
const seen = Number(one('[name=seen]', HTMLInputElement)?.value);

const report = watch(15, async () => {
  const { others, latestMessageId } = await (
    await fetch(address, { method: 'POST', body: guarded() })
  ).json();
  const news = [
    others.length > 0 && `Also here: ${others.join(', ')}.`,
    latestMessageId > seen && 'Something new has arrived. Reload to read it; your draft is kept.',
  ].filter(Boolean);
  if (notice) Object.assign(notice, { textContent: news.join(' '), hidden: news.length === 0 });
});

report();
addEventListener('pagehide', () => navigator.sendBeacon(address, guarded({ leaving: 'on' })));
