/** Small speed-ups for every form. All of them work without this. */

// Buttons that only stand in for a script.
for (const spare of document.querySelectorAll('[data-scriptless]'))
  spare.setAttribute('hidden', '');

let pointing = false;
addEventListener('pointerdown', () => (pointing = true));
addEventListener('keydown', () => (pointing = false));

// A filter applies as it is picked, but not while arrow keys are still passing through its options.
addEventListener('change', ({ target }) => {
  if (pointing && target instanceof HTMLSelectElement && target.closest('[data-instant]')) {
    target.form?.requestSubmit();
  }
});

addEventListener('keydown', (event) => {
  const { target, key, ctrlKey, metaKey } = event;
  if (key !== 'Enter' || !(ctrlKey || metaKey) || !(target instanceof HTMLElement)) return;
  const form = target.matches('textarea, [contenteditable]') && target.closest('form');
  if (!form) return;
  event.preventDefault();
  form.requestSubmit(/** @type {HTMLElement | null} */ (form.querySelector('[data-send]')));
});

// In a form with many buttons, Enter in a field presses the one that belongs to that field.
addEventListener('keydown', (event) => {
  const { target, key } = event;
  if (key !== 'Enter' || !(target instanceof HTMLInputElement)) return;
  const button = target.form?.querySelector(`[data-enter="${CSS.escape(target.name)}"]`);
  if (!(button instanceof HTMLElement)) return;
  event.preventDefault();
  button.click();
});

// Going back shows pages from the browser's cache, with their drafts. None may outlast signing out.
const { user } = document.body.dataset;
const SIGNED_OUT = `signedOut:${user}`;
document
  .querySelector('form.account')
  ?.addEventListener('submit', () => localStorage.setItem(SIGNED_OUT, 'yes'));
addEventListener('pageshow', ({ persisted }) => {
  if (!user || !localStorage.getItem(SIGNED_OUT)) return;
  const [visit] = performance.getEntriesByType('navigation');
  const isReturn = visit instanceof PerformanceNavigationTiming && visit.type === 'back_forward';
  // The server has just made it, so they have signed in again.
  if (!persisted && !isReturn) return localStorage.removeItem(SIGNED_OUT);
  document.body.replaceChildren();
  location.reload();
});
