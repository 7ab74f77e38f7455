import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cleaned } from '../../../src/platform/rich-text/cleaning.ts';
import { MAX_DEPTH, readHtml } from '../../../src/platform/rich-text/reading.ts';

const REL = ' rel="noopener noreferrer nofollow"';
const clean = (html) => cleaned(readHtml(html));
const wordItem = (level, marker, text) =>
  `<p class=MsoListParagraph style="mso-list:l0 level${level} lfo1"><![if !supportLists]>` +
  `<span>${marker}<span>&nbsp;&nbsp;</span></span><![endif]>${text}<o:p></o:p></p>`;

test.each([
  [
    'emphasis',
    '<b>a</b> <i>b</i> <strike>c</strike>',
    '<p><strong>a</strong> <em>b</em> <s>c</s></p>',
    'a b ~c~',
  ],
  [
    'emphasis as a style',
    '<b style="font-weight:normal">a <span style="font-weight:700">b</span></b>',
    '<p>a <strong>b</strong></p>',
    'a b',
  ],
  [
    'red words',
    'Which? <font color="#FF0000">This one</font>',
    '<p>Which? <mark>This one</mark></p>',
    'Which? This one',
  ],
  [
    'typed signs',
    '<p>\\\\srv\\share *a* _b_ &lt;b&gt;</p>',
    '<p>\\\\srv\\share *a* _b_ &lt;b&gt;</p>',
    '\\\\srv\\share *a* _b_ <b>',
  ],
  [
    'a log',
    '<pre>at a\n    at b\n\n\tat c</pre>',
    '<pre>at a\n    at b\n\n\tat c</pre>',
    'at a\n    at b\n\n\tat c',
  ],
  [
    'lines as divs',
    '<div>a</div><div>b</div><div><br></div><div>c</div>',
    '<p>a<br />b</p><p>c</p>',
    'a\nb\n\nc',
  ],
  ['a wrapped source', '<p>a\n   b</p>', '<p>a b</p>', 'a b'],
  [
    'a link',
    '<a href="https://example.com/x" onclick="x()">guide</a>',
    `<p><a href="https://example.com/x"${REL}>guide</a></p>`,
    'guide <https://example.com/x>',
  ],
  [
    'a bare address',
    'See https://example.com.',
    `<p>See <a href="https://example.com"${REL}>https://example.com</a>.</p>`,
    'See https://example.com.',
  ],
  [
    'a link to a share',
    '<a href="file://srv/a">here</a>',
    '<p>here &lt;file://srv/a&gt;</p>',
    'here <file://srv/a>',
  ],
  ['a link to a script', '<a href=" java\tscript:x()">here</a>', '<p>here</p>', 'here'],
  [
    'scripts, styles and forms',
    '<style>p{}</style><script>x()</script><form><button>Go</button></form>',
    '<p>Go</p>',
    'Go',
  ],
  [
    'numbered steps',
    '<ol start=3><li>a<li>b<ul><li>c</ul></ol>',
    '<ol start="3"><li>a</li><li>b<ul><li>c</li></ul></li></ol>',
    '3. a\n4. b\n   - c',
  ],
  [
    'Word’s list',
    wordItem(1, '1.', 'a') + wordItem(2, 'o', 'b') + wordItem(1, '2.', 'c'),
    '<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>',
    '1. a\n   - b\n2. c',
  ],
  [
    'empty cells',
    '<table><tr><th>Grant<th>Remove<tr><td>&nbsp;<td>yes</table>',
    '<table><tbody><tr><th>Grant</th><th>Remove</th></tr><tr><td></td><td>yes</td></tr></tbody></table>',
    '| Grant | Remove |\n|  | yes |',
  ],
  [
    'a cell over two rows',
    '<table><tr><td rowspan=2>a<td>b<tr><td>c</table>',
    '<table><tbody><tr><td rowspan="2">a</td><td>b</td></tr><tr><td>c</td></tr></tbody></table>',
    '| a | b |\n|  | c |',
  ],
  ['a table for layout', '<table><tr><td>a<tr><td>b</table>', '<p>a</p><p>b</p>', 'a\n\nb'],
  [
    'a quote',
    '<blockquote>a<br>b</blockquote>c',
    '<blockquote><p>a<br />b</p></blockquote><p>c</p>',
    '> a\n> b\n\nc',
  ],
])('%s', (_, given, html, text) => {
  expect(clean(given)).toMatchObject({ html, text });
});

const wordList = (...markers) => markers.map((marker) => wordItem(1, marker, 'x')).join('');

test.each([
  [wordList('4.1.', '5.1.'), '- 4.1. x\n- 5.1. x'],
  [wordList('REQ1.', '·'), '- REQ1. x\n- x'],
  [wordList('iv.', 'v.'), 'iv. x\nv. x'],
  [wordList('(h)', '(i)'), 'h. x\ni. x'],
  [wordList('1.', '5.', '6.'), '1. x\n\n5. x\n6. x'],
  ['<ol><li>x<li value=7>x<li>x</ol>', '1. x\n\n7. x\n8. x'],
  ['<ol reversed><li>x<li>x</ol>', '2. x\n\n1. x'],
  ['<ol style="list-style-type: upper-alpha"><li>x</ol>', 'A. x'],
  ['10<sup>3</sup>, 1<sup>st</sup>, <s>a<b>b</b></s>', '10^3, 1st, ~ab~'],
  ['<p>a</p><xml><p>b</p>', 'a\n\nb'],
  ['<span style="display:block">a</span>b<span style="display:none">c</span>', 'a\nb\nc'],
  ['<video src="https://example.com/v">', '<https://example.com/v>'],
])('%s reads as it was shown', (given, text) => {
  expect(clean(given).text.trim()).toBe(text);
});

test('an address is one link, however it is emphasised', () => {
  expect(clean('https://example.com/a<b>b</b>c.').html).toBe(
    `<p><a href="https://example.com/abc"${REL}>https://example.com/a<strong>b</strong>c</a>.</p>`,
  );
});

test('unclosed tags lose no line, and deep ones are flattened', () => {
  for (const tag of ['font', 'div', 'blockquote', 'ul><li', 'table><tr><td>x<td']) {
    const lines = Array.from({ length: 300 }, (_, at) => `line${at};`);
    const { html, text } = clean(lines.map((line) => `<${tag}>${line}<br>`).join(''));
    expect(text.match(/line\d+;/g)).toEqual(lines);
    expect(html.split(/<(?:blockquote|ul|table)>/).length - 1).toBeLessThanOrEqual(MAX_DEPTH);
  }
});

const NAMES =
  'p div br hr h1 h4 pre b i s code font a img ul ol li table tr td th blockquote svg iframe form o:p'.split(
    ' ',
  );
const ATTRIBUTES = [
  '',
  ' href="https://example.com/?a=&quot;"',
  ' href="javascript:x()"',
  ' src="https://example.com/a.png"',
  ' onload=x()',
  ' colspan=2',
  ' class=MsoNormal',
  ' style="white-space:pre;color:red"',
  ' style="mso-list:l0 level2"',
  '/',
];
const soup = fc
  .array(
    fc.oneof(
      fc
        .tuple(fc.constantFrom(...NAMES), fc.constantFrom(...ATTRIBUTES))
        .map(([name, more]) => `<${name}${more}>`),
      fc.constantFrom(...NAMES).map((name) => `</${name}>`),
      fc.constantFrom(' ', '\n', '&nbsp;', '&amp;', '&lt;', '<![endif]>', '<![if !supportLists]>'),
      fc.constant(undefined),
    ),
    { maxLength: 60, size: 'max' },
  )
  .map((pieces) => pieces.map((piece, at) => piece ?? `word${at};`).join(''));

const wordsIn = (text) => (text.match(/word\d+;/g) ?? []).sort();
const SAFE = new RegExp(
  `^</?(p|h2|h3|pre|strong|em|u|s|mark|sub|sup|code|ul|ol|li|table|tbody|tr|t[dh]( colspan="2")?|blockquote|[bh]r /|a( href="https:[^"<>]*"${REL})?)>$`,
);

test('any soup of tags keeps every word, and only harmless tags', () => {
  fc.assert(
    fc.property(soup, (given) => {
      const { html, text } = clean(given);
      expect(wordsIn(html)).toEqual(wordsIn(given));
      expect(wordsIn(text)).toEqual(wordsIn(given));
      for (const tag of html.match(/<[^>]*>/g) ?? []) expect(tag).toMatch(SAFE);
      expect(wordsIn(clean(html).text)).toEqual(wordsIn(given));
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) },
  );
});
