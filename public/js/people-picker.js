/** Suggests people as a name is typed. Without it, the server works out who was meant. */
import { debounced, element } from './dom.js';

for (const input of document.querySelectorAll('input[data-people]')) {
  if (!(input instanceof HTMLInputElement)) continue;
  const list = element('datalist', { id: `${input.id}-matches` });
  input.after(list);
  input.setAttribute('list', list.id);

  input.addEventListener(
    'input',
    debounced(async (signal) => {
      const [, earlier = '', name = ''] = /^(.*, *)?(.*)$/.exec(input.value) ?? [];
      const response = await fetch(`${input.dataset.people}?q=${encodeURIComponent(name)}`, {
        signal,
      });
      /** @type {{ login: string, name: string, department: string }[]} */
      const people = await response.json();
      // A browser hides the options that don't hold what was typed, accents and all.
      const label = (/** @type {string} */ text) =>
        text.toLowerCase().includes(input.value.toLowerCase()) ? text : `${text} (${input.value})`;
      list.replaceChildren(
        ...people.map(({ login, name, department }) =>
          element('option', {
            value: earlier + login,
            label: label([name, department].filter(Boolean).join(', ')),
          }),
        ),
      );
    }),
  );
}
