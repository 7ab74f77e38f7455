/** Finds every message in the source and the views. `npm run -s messages` prints them as a .pot file. */
import { fileURLToPath } from 'node:url';
import { po } from 'gettext-parser';
import ts from 'typescript';
import { asCode, filesIn } from './templates.js';

/** Each string literal in some code, as `{ text, place, isMessage, kind }`. */
export function literalsIn(path, code) {
  const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true, ts.ScriptKind.TS);
  const isFirstArgument = (node, ...names) =>
    ts.isCallExpression(node.parent) &&
    node.parent.arguments[0] === node &&
    names.includes(node.parent.expression.getText());

  const literals = [];
  function visit(node) {
    const place = () => `${path}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
    const { parent } = node;
    const isKind =
      parent?.initializer === node &&
      ts.isPropertyAssignment(parent) &&
      isFirstArgument(parent.parent, 'defineKinds');
    const isMessage = isKind || (parent && isFirstArgument(node, 't', 'phrase'));
    if (isMessage && !ts.isStringLiteralLike(node))
      throw new Error(`${place()}: a message must be one plain literal`);
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node))
      literals.push({
        text: node.text,
        place: place(),
        isMessage,
        kind: isKind && parent.name.text,
      });
    ts.forEachChild(node, visit);
  }
  visit(file);
  return literals;
}

export function allMessages() {
  const views = filesIn('views', '.ejs').map(([path, template]) => [path, asCode(template)]);
  return [...filesIn('src', '.ts'), ...views]
    .flatMap(([path, code]) => literalsIn(path, code))
    .filter(({ isMessage }) => isMessage);
}

/** With no `translate`, it is the template that a translation starts from. */
export function catalogue(translate = () => '') {
  const entries = {};
  for (const { text, place } of allMessages()) {
    const reference = [entries[text]?.comments.reference, place].filter(Boolean).join('\n');
    entries[text] = { msgid: text, msgstr: [translate(text)], comments: { reference } };
  }
  const headers = { 'Content-Type': 'text/plain; charset=utf-8' };
  return po.compile({ charset: 'utf-8', headers, translations: { '': entries } });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) process.stdout.write(catalogue());
