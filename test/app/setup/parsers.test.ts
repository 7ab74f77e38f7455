import { describe, expect, test } from 'vitest';
import { readAnswers } from '../../../src/setup/fields/fields.ts';
import { choiceLines } from '../../../src/setup/fields/forms.ts';
import { importedHolidays, typedHolidays } from '../../../src/setup/slas/holidays.ts';
import { shiftsField, shownShifts } from '../../../src/setup/slas/shifts.ts';

describe('working hours', () => {
  test.each([
    ['', '', 0],
    ['9-17', '09:00-17:00', 480],
    [' 9.30 – 12:30 ,13:30-17,', '09:30-12:30, 13:30-17:00', 390],
    ['22-6', '22:00-06:00', 480],
    ['0-24', '00:00-24:00', 1440],
    ['18-0', '18:00-24:00', 360],
    ['9-9', '09:00-09:00', 1440],
  ])('%j is %j', (typed, shown, minutes) => {
    const shifts = shiftsField.parse(typed);
    expect(shownShifts(shifts)).toBe(shown);
    expect(shifts.reduce((sum, [from, to]) => sum + to - from, 0)).toBe(minutes);
    expect(shiftsField.parse(shown)).toEqual(shifts);
  });

  test.each(['9', '9-', '24-6', '9-24:01', '9:60-17', '9:5-17', '9am-5pm', '9-12 13-17', '-1-5'])(
    '%j is refused',
    (typed) => expect(shiftsField.safeParse(typed).success).toBe(false),
  );
});

describe('typed holidays', () => {
  test.each([
    ['\n \n', []],
    ['2031-12-25', [{ day: '2031-12-25', name: '' }]],
    [' 2032-02-29\tLeap   day \r', [{ day: '2032-02-29', name: 'Leap day' }]],
    [`2031-01-01 ${'x'.repeat(200)}`, [{ day: '2031-01-01', name: 'x'.repeat(100) }]],
  ])('%j', (typed, holidays) => expect(typedHolidays(typed)).toEqual(holidays));

  test.each(['2031-02-29', '2031-13-01', '25.12.2031', 'Christmas 2031-12-25', '2031-12-25,Yule'])(
    '%j is refused',
    (typed) => expect(() => typedHolidays(typed)).toThrow(`“${typed}” must start with a date`),
  );
});

describe('a calendar file', () => {
  const file = (lines) =>
    `BEGIN:VCALENDAR\r\nBEGIN:VEVENT\r\n${lines.replaceAll(' ', '\r\n')}\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n`;
  const start = 'DTSTART;VALUE=DATE:';

  test.each([
    ['one day', `${start}20311225`, ['2031-12-25']],
    ['two days', `${start}20311231 DTEND;VALUE=DATE:20320102`, ['2031-12-31', '2032-01-01']],
    ['an end before its start', `${start}20311225 DTEND;VALUE=DATE:20311220`, ['2031-12-25']],
    ['a time of day', 'DTSTART:20310501T090000Z DURATION:PT2H', ['2031-05-01']],
    ['repeats', `${start}20280101 RRULE:FREQ=YEARLY;COUNT=4`, ['2030-01-01', '2031-01-01']],
    ['repeats without end', `${start}20400101 RRULE:FREQ=YEARLY`, ['2040-01-01', '2041-01-01']],
  ])('with %s', async (_, lines, days) => {
    expect((await importedHolidays(file(lines), 2031)).map(({ day }) => day)).toEqual(days);
  });

  test.each([
    ['', /calendar file/],
    ['Hello', /can be read/],
    [file('SUMMARY:Undated'), /can be read/],
    [file(`${start}20200101`), /no events from last year on/],
    [file(`${start}19000101 RRULE:FREQ=DAILY`), /it has too many events/],
  ])('%j is refused', async (text, words) => {
    await expect(importedHolidays(text, 2031)).rejects.toThrow(words);
  });
});

test.each([
  ['', ''],
  [' Red \r\n\r\nBlue', 'Red\nBlue'],
  ['Écru\néCRU', 'éCRU'],
  ['x'.repeat(101), undefined],
  [['Red', 'Blue'], undefined],
])('the choices %j are %j', (typed, choices) => {
  expect(choiceLines.safeParse(typed).data).toBe(choices);
});

describe('an answer', () => {
  const read = (kind, typed) => {
    const field = { id: 7, name: 'Size', kind, options: ['Large', 'Écru'], required: true };
    return readAnswers([field], { f7: typed }, () => true).get(7);
  };

  test.each([
    ['text', ' a\nb ', 'a b'],
    ['paragraphs', 'a\r\nb\n', 'a\nb'],
    ['number', '007.50', '7.5'],
    ['number', '-0', '0'],
    ['number', '0.000001', '0.000001'],
    ['date', '2032-02-29', '2032-02-29'],
    ['choice', ' éCRU ', 'Écru'],
  ])('of the kind %s, typed %j, is %j', (kind, typed, answer) => {
    expect(read(kind, typed)).toBe(answer);
  });

  test.each([
    ['text', ' ', 'Size is needed'],
    ['text', ['a', 'b'], 'Size must be a single piece of text'],
    ['number', '1,5', 'Size must be a number'],
    ['number', '1e3', 'Size must be a number'],
    ['number', '1'.repeat(13), 'Size must be a number'],
    ['date', '2031-02-29', 'Size must be a date'],
    ['choice', 'Larger', 'Choose Size from the list'],
  ])('of the kind %s, typed %j, is refused', (kind, typed, words) => {
    expect(() => read(kind, typed)).toThrow(words);
  });
});
