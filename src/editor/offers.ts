/** The list that opens after a character such as `@` or `/`. */
import type { Editor, Range } from '@tiptap/core';
import { PluginKey } from '@tiptap/pm/state';
import { Suggestion, type SuggestionProps } from '@tiptap/suggestion';
import { element } from '../../public/js/dom.js';
import { readOwn } from '../platform/editor/documents.ts';
import type { Offer } from '../platform/editor/shapes.ts';
import type { Clips } from './clips.ts';
import type { Field } from './field.ts';
import { insertNodes, insertText } from './pasting.ts';

const ON_SCREEN = {
  name: 'on-screen',
  fn: ({ x, rects }: { x: number; rects: { floating: { width: number } } }) => ({
    x: Math.max(8, Math.min(x, document.documentElement.clientWidth - rects.floating.width - 8)),
  }),
};

async function offersAt(path: string, { form }: Field, q: string, signal: AbortSignal) {
  const kind = form.querySelector<HTMLInputElement>('[name=kind]:checked')?.value ?? '';
  const response = await fetch(`${path}?${new URLSearchParams({ q, kind })}`, { signal });
  return response.ok && !response.redirected ? ((await response.json()) as Offer[]) : [];
}

function fillIn({ form }: Field, { sets = {}, adds = {} }: Offer): void {
  for (const [name, value] of Object.entries({ ...sets, ...adds })) {
    const input = form.elements.namedItem(name);
    if (input instanceof HTMLInputElement)
      input.value = name in adds && input.value ? `${input.value}, ${value}` : value;
    if (input instanceof HTMLSelectElement && [...input.options].some((o) => o.value === value))
      input.value = value;
  }
}

const startsLine = ({ state }: Editor, { from }: Range) =>
  state.doc.resolve(from).parentOffset === 0;

function offerList(editor: Editor, field: Field, char: string) {
  const id = `${field.id}-offers`;
  const label = field.word('offers');
  const list = element('ul', { id, class: 'rich-offers', role: 'listbox', 'aria-label': label });
  const { dom } = editor.view;
  let shown: SuggestionProps<Offer, Offer> | undefined;
  let offers: Offer[] = [];
  let chosen = -1;
  let unmount: (() => void) | undefined;

  function draw() {
    const options = offers.map((offer, at) => {
      const option = element(
        'li',
        { id: `${id}-${at}`, role: 'option', 'aria-selected': String(at === chosen) },
        element('span', { dir: 'auto' }, offer.name),
        ' ',
        element('small', {}, offer.detail),
      );
      option.addEventListener('click', () => shown?.command(offer));
      return option;
    });
    list.replaceChildren(...options);
    list.hidden = offers.length === 0;
    const related = {
      'aria-controls': !list.hidden && id,
      'aria-activedescendant': options[chosen]?.id,
    };
    for (const [name, value] of Object.entries(related)) {
      if (value) dom.setAttribute(name, value);
      else dom.removeAttribute(name);
    }
  }

  function update(props: SuggestionProps<Offer, Offer>) {
    shown = props;
    if (!props.loading) offers = props.items;
    // After `ipconfig /all` or `/tmp`, Enter must start a line. It takes only what was surely meant.
    const words = props.query.toLowerCase().split(' ');
    const isMeant = ({ name, detail }: Offer) => {
      const own = (char === '@' ? `${name} ${detail.slice(1)}` : name).toLowerCase();
      return words.every((word) => ` ${own}`.includes(` ${word}`));
    };
    const mayChoose = char === '@' ? props.query !== '' : startsLine(editor, props.range);
    chosen = mayChoose ? offers.findIndex(isMeant) : -1;
    draw();
  }

  list.addEventListener('mousedown', (event) => event.preventDefault());
  return {
    onStart(props: SuggestionProps<Offer, Offer>) {
      update(props);
      unmount = props.mount(list);
    },
    onUpdate: update,
    onExit() {
      [offers, chosen] = [[], -1];
      draw();
      unmount?.();
    },
    onKeyDown({ event }: { event: KeyboardEvent }) {
      const { key, ctrlKey, metaKey, shiftKey } = event;
      if (offers.length === 0 || ctrlKey || metaKey || shiftKey) return false;
      // It closes the list, and must not also leave the field.
      if (key === 'Escape') event.stopPropagation();
      const offer = offers[chosen];
      if (offer && (key === 'Enter' || key === 'Tab')) shown?.command(offer);
      else if (key === 'ArrowDown') chosen = (chosen + 1) % offers.length;
      else if (key === 'ArrowUp') chosen = (chosen > 0 ? chosen : offers.length) - 1;
      else return false;
      draw();
      return true;
    },
  };
}

export function offering(
  editor: Editor,
  field: Field,
  clips: Clips,
  char: string,
  paths: string[],
) {
  return Suggestion<Offer, Offer>({
    editor,
    char,
    pluginKey: new PluginKey(`offers ${char}`),
    container: field.frame,
    floatingUi: { strategy: 'fixed', middleware: [ON_SCREEN] },
    allowSpaces: char === '/',
    debounce: 80,
    allow: () => !editor.isActive('code') && !editor.isActive('codeBlock'),
    // Not for a path, a sentence or a paste.
    shouldShow: ({ query, range, transaction }) =>
      /^(?! )[^/\\]{0,40}$/.test(query) &&
      (!query.includes(' ') || startsLine(editor, range)) &&
      !transaction.getMeta('paste'),
    items: async ({ query, signal }) =>
      (await Promise.all(paths.map((path) => offersAt(path, field, query, signal)))).flat(),
    command({ range, props: offer }) {
      field.clearStatus();
      editor.commands.setTextSelection(range);
      if (offer.html) insertNodes(editor, clips.nodesOfDocument(readOwn(offer.html)));
      else insertText(editor, offer.text);
      fillIn(field, offer);
      if (offer.notice) field.say(offer.notice, 'hint');
    },
    render: () => offerList(editor, field, char),
  });
}
