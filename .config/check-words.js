/** Reports faulty messages, and words in the views that are not messages. */
import { IntlMessageFormat } from 'intl-messageformat';
import { allMessages, literalsIn } from './messages.js';
import { asCode, filesIn, lineBreaksOf } from './templates.js';

const SPOKEN = /\s(?:aria-label|title|placeholder|alt|label)="([^"]*)"/g;

function* bareWordsIn(path, template) {
  const html = template
    .replace(/<%.*?%>|<(code|kbd|pre)\b.*?<\/\1>|&#?\w+;/gs, lineBreaksOf)
    .replace(/<[^>]*>/g, (tag) => {
      const said = /type="(submit|button|reset)"/.test(tag)
        ? tag.replace(' value=', ' label=')
        : tag;
      const spoken = Array.from(said.matchAll(SPOKEN), ([, value]) => value.replaceAll('\n', ' '));
      return spoken.join(' ') + lineBreaksOf(tag);
    });
  for (const [at, line] of html.split('\n').entries())
    if (/\p{L}{2}/u.test(line)) yield { place: `${path}:${at + 1}`, text: line };
  yield* literalsIn(path, asCode(template)).filter(
    ({ text, isMessage }) => !isMessage && /(^|\s)\p{Lu}\p{Ll}/u.test(text),
  );
}

function report(place, problem) {
  console.error(`${place}: ${problem}`);
  process.exitCode = 1;
}

const sample = `<p title="One">two\n<%= it.on ? 'Three' : t('Four') %></p>`;
if ([...bareWordsIn('sample', sample)].length !== 2)
  throw new Error('Bare words went unnoticed, so this check proves nothing');

for (const [path, template] of filesIn('views', '.ejs'))
  for (const { place, text } of bareWordsIn(path, template))
    report(place, `“${text.trim()}” must go through t()`);

const kinds = new Set();
for (const { text, place, kind } of allMessages()) {
  try {
    new IntlMessageFormat(text, 'en');
  } catch (error) {
    report(place, `this is not an ICU message: ${error.message}`);
  }
  if (kinds.has(kind)) report(place, `the kind ${kind} is defined twice`);
  if (kind?.length > 30) report(place, 'a kind has at most 30 characters');
  if (kind) kinds.add(kind);
}
