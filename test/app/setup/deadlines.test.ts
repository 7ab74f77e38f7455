import { beforeAll, expect, test } from 'vitest';
import { readers, startDesk, useDesk } from '../../support/desk.ts';

// London is on UTC until 30 March. The 7th is a Friday, and Monday the 10th a holiday.
const desk = useDesk({ at: '2031-03-07T16:00Z', env: { SESSION_HOURS: '2000' } });
const dueOf = async (path) => (await desk.tom.get(path)).$('.due').attr('datetime')?.slice(5, 16);

async function at(time) {
  desk.setClock(`2031-${time}Z`);
  return desk.mail();
}

beforeAll(async () => {
  const events = [
    'BEGIN:VEVENT',
    'DTSTART;VALUE=DATE:20200310',
    'RRULE:FREQ=YEARLY',
    'SUMMARY:Founders’ day',
    'END:VEVENT',
  ];
  const upload = new File(
    [['BEGIN:VCALENDAR', ...events, 'END:VCALENDAR'].join('\r\n')],
    'holidays.ics',
  );
  await desk.maria.submit('/admin/calendars/new', 'Save', {
    name: 'Office',
    holidays: '2031-12-25 Christmas',
    upload,
  });
  const level = (fields) =>
    desk.maria.submit('/admin/service-levels/new', 'Save', { calendarId: 'Office', ...fields });
  await level({ name: 'Usual', reply: '2h', resolve: '16 h', warn: '90' });
  await level({ name: 'Urgent', priorityId: 'Urgent', resolve: '4h' });
  await desk.maria.submit('/admin/rules/1', 'Save', { active: [] });
});

test('bad hours and files are named, and a calendar in use stays', async () => {
  const save = async (fields) =>
    (await desk.maria.submit('/admin/calendars/1', 'Save', fields)).errors[0];
  expect(await save({ Monday: '9 till 5' })).toContain('Write hours like');
  expect(await save({ upload: new File(['nonsense'], 'x.ics') })).toContain('not a calendar file');
  expect((await desk.maria.submit('/admin/calendars/1', 'Yes, delete')).errors[0]).toContain(
    'needs its calendar',
  );
  expect((await desk.maria.get('/admin/calendars/1')).value('holidays')).toContain(
    '2031-03-10 Founders’ day\n2031-12-25 Christmas',
  );
});

test('a deadline counts working hours, stops while waiting, and keeps its pauses', async () => {
  const path = await desk.file(desk.emma, 'Friday afternoon');
  expect(await dueOf(path)).toBe('03-11T10:00');
  await at('03-07T16:00');
  expect(await at('03-07T16:29')).toEqual([]);
  const warnings = await at('03-07T16:30');
  expect([readers(warnings), warnings[0].text]).toEqual([
    ['tina', 'tom'],
    expect.stringContaining('close to its deadline'),
  ]);

  await at('03-11T09:30');
  await desk.tom.submit(path, 'Send and wait', { body: 'Which one?' });
  expect(await dueOf(path)).toBeUndefined();
  await at('03-12T11:00');
  await desk.emma.submit(path, 'Send reply', { body: 'That one' });
  // An hour and a half is used, so 14.5 of 16 are left, and then 2.5 of 4.
  expect(await dueOf(path)).toBe('03-14T09:30');
  await desk.tom.submit(path, 'Save changes', { priorityId: 'Urgent' });
  expect(await dueOf(path)).toBe('03-12T13:30');
  await desk.maria.submit('/admin/service-levels/2', 'Save', { resolve: '5h' });
  await at('03-12T11:01');
  expect(await dueOf(path)).toBe('03-12T14:30');
});

test('after downtime, two nodes announce a breach once', async () => {
  await desk.file(desk.eric, 'Second');
  await desk.mail();
  const other = await startDesk({ storage: desk.storage, cast: false, at: '2031-03-12T15:00Z' });
  const mails = (await Promise.all([at('03-12T15:00'), other.mail()])).flat();
  mails.push(...(await at('03-12T15:10')));
  expect(readers(mails)).toEqual(['maria', 'maria', 'tina', 'tina', 'tom', 'tom']);
  expect(mails.every(({ text }) => text.includes('missed its deadline'))).toBe(true);
  expect((await desk.tom.get('/console?sort=due')).all('td.subject a, .due')).toEqual(
    ['Second', '1 h late', 'Friday afternoon', '40 min late'].map((text) =>
      text.replace('1 h', '2 h'),
    ),
  );
});
