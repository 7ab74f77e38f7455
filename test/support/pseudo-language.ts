/** A language that is English in Greek letters, so that any Latin letter on a page was not translated. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { catalogue } from '../../.config/messages.js';
import { textColumns } from './schema.ts';

/** A real tag, so that dates and lists come in Greek too. */
export const PSEUDO = 'el';

const GREEK = 'αβψδεφγηιξκλμνοπϙρστθωϝχυζ';
const greek = (text) => text.replace(/[a-z]/gi, (letter) => GREEK[parseInt(letter, 36) - 10]);

const literalsIn = (elements) =>
  elements.flatMap(({ type, location, children = [], options = {} }) =>
    type === 0
      ? [location]
      : literalsIn([...children, ...Object.values(options).flatMap(({ value }) => value)]),
  );

function translated(pattern) {
  const syntax = new IntlMessageFormat(pattern, 'en', {}, { captureLocation: true }).getAst();
  return literalsIn(syntax).reduce(
    (text, { start, end }) =>
      text.slice(0, start.offset) +
      greek(text.slice(start.offset, end.offset)) +
      text.slice(end.offset),
    pattern,
  );
}

export function installPseudoLanguage({ folder }) {
  mkdirSync(join(folder, 'languages'));
  writeFileSync(join(folder, 'languages', `${PSEUDO}.po`), catalogue(translated));
}

/** The columns that hold what people typed, or what the desk starts with and managers can rename. */
const TYPED =
  /^(name|\w+_name|login|email|address|sender|subject|title|description|body|plain|question|comment|delivery|tag|tags|category|department|street|postcode|city|country|value|model|serial|type|phone|contact_email|external_id|words|query|choices)$/;
const NOT_PEOPLES = /^(setting|schema_part|job)$/;

export async function peoplesWords(storage) {
  const words = new Set();
  for (const [table, column] of textColumns()) {
    if (!TYPED.test(column) || NOT_PEOPLES.test(table)) continue;
    for (const { text } of await storage.query(`SELECT [${column}] AS text FROM [${table}]`))
      // A mail has a break between the lines of a text.
      for (const piece of text && text !== 'The desk' ? [text, ...text.split('\n')] : [])
        words.add(piece.replace(/\s+/g, ' ').trim());
  }
  return [...words];
}

/** Returns a function that finds the Latin words in a text that are none of `allowed`. */
export function untranslated(allowed) {
  const escaped = allowed
    .filter((text) => /[a-z]/i.test(text))
    .toSorted((a, b) => b.length - a.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const known = new RegExp(
    `https?://\\S+|\\{\\w+\\}|(?<![a-z])(${escaped.join('|')})(?![a-z])`,
    'g',
  );
  return (text) =>
    text
      .replace(/\s+/g, ' ')
      .replace(known, '|')
      .match(/[a-z]{2}[a-z ’]*/gi) ?? [];
}

/** Each piece of text that a page shows, or that a screen reader or a script takes from it. */
export function textsOf($) {
  const skipped = 'code, kbd, pre, textarea, .avatar, [name=timeZone] option, script, style';
  const shown = $('*')
    .not(skipped)
    .contents()
    .toArray()
    .flatMap(({ type, data }) => (type === 'text' ? [data] : []));
  const spoken = ['aria-label', 'title', 'placeholder', 'alt', 'label'].flatMap((name) =>
    $(`[${name}]`)
      .toArray()
      .map(({ attribs }) => attribs[name]),
  );
  return [...shown, ...spoken];
}
