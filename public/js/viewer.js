/** The zoom links are also followed by + and −, and by a click on the spot to enlarge. */
import { all, one } from './dom.js';
import { keepPlace } from './frame.js';

const frame = one('#frame', HTMLElement);
if (frame) {
  const aimAt = keepPlace(frame);
  const zooms = all('a[href$="#frame"]');
  const current = zooms.findIndex((link) => link.ariaCurrent);
  frame.classList.add('scripted');

  frame.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
    const step = ctrlKey || metaKey ? undefined : { '+': 1, '=': 1, '-': -1 }[key];
    if (step) zooms[current + step]?.click();
  });

  frame.addEventListener('click', (event) => {
    if (!(event.target instanceof HTMLImageElement)) return;
    aimAt(event);
    zooms.at(frame.matches('.zoomed') ? -3 : -2)?.click();
  });
}
