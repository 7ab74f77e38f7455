import { describe, expect, test } from 'vitest';
import { ENGLISH } from '../../../src/platform/messages/language.ts';
import {
  joined,
  listed,
  Message,
  number,
  t,
  verbatim,
} from '../../../src/platform/messages/message.ts';
import {
  defineKinds,
  packed,
  reviver,
  stored,
  unpacked,
} from '../../../src/platform/messages/records.ts';

describe('a message', () => {
  test.each([
    [t('Q & A'), 'Q & A', 'Q &amp; A'],
    [t('To <b>{name}</b>', { name: '<i>&' }), 'To <i>&', 'To <b>&lt;i&gt;&amp;</b>'],
    [t('To {name}', { name: '{name} #' }), 'To {name} #', 'To {name} #'],
    [t('<a>Go</a>', { href: '/?a=1&b="' }), 'Go', '<a href="/?a=1&amp;b=&#34;">Go</a>'],
    [t('In: {inner}', { inner: t('<b>{x}</b>', { x: '&' }) }), 'In: &', 'In: <b>&amp;</b>'],
    [t('At{when}', { when: { html: '<hr>' } }), 'At', 'At<hr>'],
    [t('{a}|{b}|{c}', { a: 0, b: null, c: '' }), '0||', '0||'],
    [t('Ticket {id}', { id: 12345 }), 'Ticket 12345', 'Ticket 12345'],
    [number(12345), '12,345', '12,345'],
    [listed(['<a>', t('<b>b</b>'), 3]), '<a>, b and 3', '&lt;a&gt;, <b>b</b> and 3'],
    [listed([]), '', ''],
    [joined(['<', t('b')], ' · '), '< · b', '&lt; · b'],
    [verbatim('<b>{x}</b>'), '<b>{x}</b>', '&lt;b&gt;{x}&lt;/b&gt;'],
  ])('%s', (message, text, html) =>
    expect([ENGLISH.text(message), ENGLISH.html(message)]).toEqual([text, html]),
  );
});

describe('packed words', () => {
  test.each([
    t('Plain'),
    t('{count, plural, one {# of {what}} other {# of {what}}}', { count: 2, what: t('<b>it</b>') }),
    t('{names}', { names: ['"<a>"', t('b')] }),
  ])('%s comes back as a message', (message) => {
    const back = unpacked(packed(message));
    expect(back).toBeInstanceOf(Message);
    expect(ENGLISH.html(back)).toBe(ENGLISH.html(message));
  });

  test.each([
    '',
    '550 <ann@a.example> {unknown}',
    '{"pattern":"cut of',
    '{"pattern":"{missing}"}',
    '{"pattern":"{"}',
    '{"pattern":null}',
  ])('%j, which was never packed, comes back as it is', (text) =>
    expect(unpacked(text)).toBe(text),
  );

  test('somebody’s text can’t pass for a message', () => {
    const text = '{"pattern":"<a>Sign in</a>","values":{"href":"/elsewhere"}}';
    expect(ENGLISH.html(unpacked(packed(text)))).toBe(ENGLISH.html(text));
  });

  test('markup is never stored', () =>
    expect(() => packed(t('{x}', { x: { html: '<hr>' } }))).toThrow('Markup'));
});

describe('a kind', () => {
  const kinds = defineKinds({ lent: '{actor} lent {things}', laptop: 'a laptop' });
  const record = stored(kinds('lent', { things: [kinds('laptop'), 'PC-7'] }));
  const shownWith = (...tables) =>
    String(reviver({ capabilities: [{ kinds: tables }] })(record, { actor: 'Tom' }));

  test('is stored without its English', () =>
    expect(record).toEqual({ kind: 'lent', values: { things: [{ kind: 'laptop' }, 'PC-7'] } }));

  test('shows in the wording of today', () => {
    expect(shownWith(kinds)).toBe('Tom lent a laptop and PC-7');
    const reworded = defineKinds({ lent: '{things}, from {actor}', laptop: 'a notebook' });
    expect(shownWith(reworded)).toBe('a notebook and PC-7, from Tom');
  });

  test('that nobody knows still shows its values', () =>
    expect(shownWith()).toBe('lent · laptop and PC-7'));
});
