/** @typedef {{ text: string, html: string, rtf: string, files: File[] }} Clip */

/**
 * What was pasted or dropped. A browser empties its own object when the event is over.
 * @param {DataTransfer | null} data
 * @returns {Clip}
 */
export function clipOf(data) {
  const read = (/** @type {string} */ type) => data?.getData(type) ?? '';
  const files = [...(data?.files ?? [])];
  const text = read('text/plain').replace(/\r\n?/g, '\n');
  return {
    // A file manager gives the files' names as text.
    text: text === files.map(({ name }) => name).join('\n') ? '' : text,
    // A code editor's colours mean nothing here.
    html: data?.types.includes('vscode-editor-data') ? '' : read('text/html'),
    rtf: read('text/rtf'),
    files,
  };
}
