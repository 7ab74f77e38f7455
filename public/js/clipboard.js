/** @typedef {{ text: string, html: string, rtf: string, files: File[] }} Clip */

/**
 * A file manager gives the files' names, paths or addresses as text.
 * @param {string} text
 * @param {File[]} files
 */
function namesOnly(text, files) {
  const lines = text.trim().split('\n');
  const isPath = (/** @type {string} */ line) => /^(file:|\/|\\\\|[a-z]:\\)/i.test(line);
  return (
    lines.length === files.length &&
    lines.every((line) => isPath(line) || files.some(({ name }) => name === line))
  );
}

/**
 * What was pasted or dropped. A browser empties its own object when the event is over.
 * @param {DataTransfer | null} data
 * @returns {Clip}
 */
export function clipOf(data) {
  const read = (/** @type {string} */ type) => data?.getData(type) ?? '';
  const files = [...(data?.files ?? [])];
  const text = read('text/plain').replace(/\r\n?/g, '\n');
  // A code editor's colours mean nothing here.
  const html = data?.types.includes('vscode-editor-data') ? '' : read('text/html');
  return {
    text: !html && namesOnly(text, files) ? '' : text,
    html,
    rtf: read('text/rtf'),
    files,
  };
}
