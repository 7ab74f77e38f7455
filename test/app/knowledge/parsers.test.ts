import { describe, expect, test } from 'vitest';
import { allEdits, editsIn, nextEdits } from '../../../src/knowledge/pictures/typed.ts';
import { calendarOf } from '../../../src/knowledge/publishing/calendar.ts';

describe('the picture editor’s form', () => {
  const area = { x: '1', y: '2', toX: '30', toY: '40' };
  const crop = { tool: 'crop', x: 1, y: 2, toX: 30, toY: 40 };
  const turn = { tool: 'turn', turn: 'left' };
  const text = { tool: 'text', words: 'Hi', font: 'sans', size: '20', colour: '#AABBCC' };
  const list = (...edits) => JSON.stringify(edits);

  test.each([
    [{}, []],
    [{ tool: 'crop', x: ' ', colour: '#aabbcc', size: '20' }, []],
    [{ tool: 'crop', ...area }, [crop]],
    [{ tool: 'crop', ...area, x: ' 1.0 ' }, [crop]],
    [{ tool: 'resize', width: '30000', height: '' }, [{ tool: 'resize', width: 30_000 }]],
    [{ ...text, words: ' Hi ' }, [{ ...text, size: 20 }]],
    [{ edits: list(turn), tool: 'crop', ...area, turn: 'left' }, [turn, crop, turn]],
  ])('%j makes %j', (typed, edits) => expect(allEdits(typed)).toEqual(edits));

  test.each([
    [{ tool: 'crop', ...area, x: '-1' }, 'From x must be a whole number from 0 to 1,000,000'],
    [{ tool: 'crop', ...area, y: '1.5' }, 'From y must be a whole number'],
    [{ tool: 'crop', ...area, toX: '' }, 'To x must be a whole number'],
    [{ tool: 'crop', ...area, toY: ['1', '2'] }, 'To y must be a whole number'],
    [{ tool: 'resize', width: 'Infinity' }, 'Width must be a whole number from 1'],
    [{ tool: 'arrow', ...area, colour: 'red' }, 'Choose a colour'],
    [{ ...text, size: '401' }, 'Text size must be a whole number from 8 to 400'],
    [{ ...text, font: 'constructor' }, 'Choose a font'],
    [{ ...text, words: 'x'.repeat(121) }, '120 characters or fewer'],
    [{ ...text, width: '5' }, 'This was typed for another tool'],
    [{ tool: 'smudge', ...area }, 'Choose a tool'],
    [{ turn: 'over' }, 'Choose a turn'],
    [{ edits: list(...Array(30).fill(turn)), turn: 'left' }, 'Save after 30 edits'],
    [{}, 'Drag on the picture'],
  ])('%j is refused', (typed, problem) => expect(() => nextEdits(typed)).toThrow(problem));

  test.each(['', '[', '{}', 'null', '"[]"', ['[]', '[]']])('the list %j is damaged', (edits) => {
    expect(() => editsIn({ edits })).toThrow('The list of edits is damaged');
  });
});

test.each([
  ['2031-06', 'en-GB', 'June 2031', 'Mo Tu We Th Fr Sa Su', 6],
  ['2027-02', 'de', 'Februar 2027', 'Mo Di Mi Do Fr Sa So', 4],
  ['2032-02', 'pt-BR', 'fevereiro de 2032', 'seg. ter. qua. qui. sex. sáb. dom.', 5],
])('the calendar of %s in %s', (month, locale, title, weekdays, weeks) => {
  const calendar = calendarOf(month, [], locale);
  expect([calendar.title, calendar.weekdays.join(' '), calendar.weeks.length]).toEqual([
    title,
    weekdays,
    weeks,
  ]);
});
