/** Small speed-ups for every form. All of them work without this. */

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
  if (key === 'Enter' && (ctrlKey || metaKey) && target instanceof HTMLTextAreaElement) {
    event.preventDefault();
    target.form?.requestSubmit();
  }
});
