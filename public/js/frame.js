/** A frame that scrolls over a picture keeps its place when its page is loaded again. */
const KEY = 'deskhand.frame';

/**
 * Returns a function that names the point to come back to, in place of the frame's middle.
 * @param {HTMLElement} frame
 */
export function keepPlace(frame) {
  const { place } = frame.dataset;
  /** @type {{ x: number, y: number } | undefined} */
  let point;

  addEventListener('pagehide', () => {
    const { x, y } = point ?? { x: frame.clientWidth / 2, y: frame.clientHeight / 2 };
    const across = (frame.scrollLeft + x) / frame.scrollWidth;
    // Who has not scrolled yet wants to start at the top.
    const down = point || frame.scrollTop ? (frame.scrollTop + y) / frame.scrollHeight : 0;
    const isAtStart = !point && !frame.scrollLeft && frame.scrollWidth > frame.clientWidth;
    sessionStorage.setItem(KEY, JSON.stringify({ place, across: isAtStart ? 0 : across, down }));
  });

  addEventListener('load', () => {
    const kept = /** @type {{ place?: string, across: number, down: number }} */ (
      JSON.parse(sessionStorage.getItem(KEY) ?? '{}')
    );
    if (kept.place !== place) return;
    frame.scrollTo(
      kept.across * frame.scrollWidth - frame.clientWidth / 2,
      kept.down * frame.scrollHeight - frame.clientHeight / 2,
    );
  });

  return (/** @type {MouseEvent} */ { clientX, clientY }) => {
    const { left, top } = frame.getBoundingClientRect();
    point = { x: clientX - left, y: clientY - top };
  };
}
