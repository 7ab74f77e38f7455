/** Puts Quill in place of the text area. The server cleans whatever it sends. */
import { all, element, guarded, one } from './dom.js';

const area = one('textarea#body', HTMLTextAreaElement);
const files = one('[data-files]', HTMLElement);

/** @param {string} name */
const word = (name) =>
  one('#editor-words', HTMLTemplateElement)?.content.querySelector(`[data-name="${name}"]`)
    ?.textContent ?? name;

function start() {
  if (!area || !files) return;
  const { Quill } = /** @type {any} */ (window);
  const holder = element('div', { class: 'prose' });
  area.after(holder);

  /** @param {string} id */
  const insert = (id, alt = '') => {
    const at = quill.getSelection(true).index;
    quill.insertEmbed(at, 'image', `${files.dataset.files}/${id}?size=large`, 'user');
    quill.formatText(at, 1, 'alt', alt);
    quill.setSelection(at + 1);
  };

  /** @param {File} file */
  async function upload(file) {
    const body = new FormData();
    for (const [name, value] of guarded()) body.append(name, value);
    body.append('upload', file);
    const answer = await fetch(files?.dataset.files ?? '', {
      method: 'POST',
      body,
      headers: { Accept: 'application/json' },
    })
      .then((response) => response.json())
      .catch(() => ({ problem: word('upload-failed') }));
    const id = /value="(\d+)\/picture/.exec(answer.html ?? '')?.[1];
    if (id) insert(id, file.name);
    else
      holder.after(
        element('p', { class: 'error', role: 'alert' }, answer.problem ?? word('not-a-picture')),
      );
  }

  const quill = new Quill(holder, {
    theme: 'snow',
    bounds: holder,
    formats:
      'header bold italic underline strike code link list indent blockquote code-block image table'.split(
        ' ',
      ),
    modules: {
      table: true,
      toolbar: [
        [{ header: 2 }, { header: 3 }],
        ['bold', 'italic', 'code', 'link'],
        [{ list: 'ordered' }, { list: 'bullet' }],
        ['blockquote', 'code-block', 'image', 'clean'],
      ],
      // Tab leaves the editor, as it does any field.
      keyboard: { bindings: { tab: null } },
      uploader: {
        mimetypes: ['image/png', 'image/jpeg', 'image/gif', 'image/webp'],
        handler: (/** @type {unknown} */ _range, /** @type {File[]} */ chosen) =>
          chosen.forEach(upload),
      },
    },
  });
  const typed = area.value.startsWith('<') ? { html: area.value } : { text: area.value };
  quill.setContents(quill.clipboard.convert(typed));
  for (const [name, value] of Object.entries({
    role: 'textbox',
    'aria-multiline': 'true',
    'aria-label': word('text'),
  }))
    quill.root.setAttribute(name, value);
  for (const input of all('.ql-tooltip input')) input.ariaLabel = word('link-address');
  for (const button of all('.ql-toolbar button'))
    button.title = button.ariaLabel = word(button.ariaLabel ?? '');
  // Quill keeps these words in its style sheet.
  for (const name of ['link-visit', 'link-enter', 'link-edit', 'link-save', 'link-remove'])
    holder.style.setProperty(`--${name}`, `"${CSS.escape(word(name))}"`);
  // Quill draws both kinds of code alike.
  one('.ql-code-block', HTMLElement)?.replaceChildren('{ }');
  area.hidden = files.hidden = true;
  area.form?.addEventListener(
    'submit',
    () => (area.value = quill.getSemanticHTML().replaceAll('&nbsp;', ' ')),
  );

  const albums = one('#album-pictures', HTMLDetailsElement);
  albums?.removeAttribute('hidden');
  for (const pick of all('#album-pictures .pick')) {
    pick.addEventListener('click', () => {
      insert(pick.getAttribute('value') ?? '', pick.innerText.trim());
      albums?.removeAttribute('open');
    });
  }
}

// Quill's own script runs after this module.
addEventListener('DOMContentLoaded', start);
