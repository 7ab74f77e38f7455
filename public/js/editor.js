/** Dragging on the picture fills in the editor's numbers, and applies the tool. */
import { element, one } from './dom.js';
import { keepPlace } from './frame.js';

const canvas = one('.canvas', HTMLElement);
const picture = one('.canvas img', HTMLImageElement);
const field = (/** @type {string} */ name) => one(`[name=${name}]`, HTMLInputElement);

if (canvas?.parentElement) keepPlace(canvas.parentElement);

canvas?.addEventListener('pointerdown', (down) => {
  const tool = one('[name=tool]:checked', HTMLInputElement)?.value;
  if (!picture || tool === 'resize' || down.button !== 0) return;
  const bounds = picture.getBoundingClientRect();
  const clamp = (/** @type {number} */ share) => Math.min(1, Math.max(0, share));
  const at = (/** @type {PointerEvent} */ { clientX, clientY }) => {
    // The frame may be scrolled during a drag.
    const { left, top, width, height } = picture.getBoundingClientRect();
    return { x: clamp((clientX - left) / width), y: clamp((clientY - top) / height) };
  };
  const from = at(down);
  const marker = element('div', { class: `marker ${tool === 'text' ? 'words' : tool}` });
  const dragging = new AbortController();
  one('.marker', HTMLElement)?.remove();
  canvas.append(marker);
  canvas.setPointerCapture(down.pointerId);

  /** @param {PointerEvent} event */
  function follow(event) {
    const to = at(event);
    const [across, below] = [(to.x - from.x) * bounds.width, (to.y - from.y) * bounds.height];
    const box =
      tool === 'arrow'
        ? {
            left: from.x * bounds.width,
            top: from.y * bounds.height,
            width: Math.hypot(across, below),
            height: 0,
          }
        : {
            left: Math.min(from.x, to.x) * bounds.width,
            top: Math.min(from.y, to.y) * bounds.height,
            width: Math.abs(across),
            height: Math.abs(below),
          };
    for (const [side, pixels] of Object.entries(box)) marker.style.setProperty(side, `${pixels}px`);
    if (tool === 'arrow') marker.style.rotate = `${Math.atan2(below, across)}rad`;
  }

  /** @param {PointerEvent} event */
  function finish(event) {
    dragging.abort();
    const to = at(event);
    const [width, height] = [Number(canvas?.dataset.width), Number(canvas?.dataset.height)];
    const dragged = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > 4;
    if (event.type !== 'pointerup' || (tool !== 'text' && !dragged)) return marker.remove();

    const numbers = {
      x: from.x * width,
      y: from.y * height,
      ...(tool !== 'text' && { toX: to.x * width, toY: to.y * height }),
    };
    for (const [name, value] of Object.entries(numbers))
      Object.assign(field(name) ?? {}, { value: Math.round(value) });
    if (tool !== 'text' || field('words')?.value) return one('#apply', HTMLElement)?.click();

    // The marker stays, to show where the words will start.
    follow(down);
    marker.style.removeProperty('height');
    field('words')?.focus();
  }

  const { signal } = dragging;
  canvas.addEventListener('pointermove', follow, { signal });
  canvas.addEventListener('pointerup', finish, { signal });
  canvas.addEventListener('pointercancel', finish, { signal });
});
