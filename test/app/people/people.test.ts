import { beforeAll, expect, test } from 'vitest';
import { useDesk } from '../../support/desk.ts';

const desk = useDesk();
const found = async (fields) =>
  (await desk.emma.submit('/people', 'Search', fields))
    .all('tbody .person')
    .map((text) => text.slice(2).trim());

beforeAll(async () => {
  await desk.add('zoe', {
    firstName: 'Zoë',
    lastName: 'Müller',
    department: 'Finance',
    locationId: await desk.itemId('Main office'),
  });
  await desk.add('soren', { firstName: 'Søren', lastName: 'Straße', department: 'Finance' });
  await desk.add('gone', { firstName: 'Gone', lastName: 'Müller' });
  await desk.maria.submit(`/admin/people/${desk.ids.gone}`, 'Save', { active: [] });
});

test('search ignores case and accents, and leaves out those who have left', async () => {
  expect(await found({ q: 'MULLER' })).toEqual(['Zoë Müller']);
  expect(await found({ q: 'strasse, sor' })).toEqual(['Søren Straße']);
  expect(await found({ q: "%_[a]'" })).toEqual([]);
  expect(await found({ department: 'Finance' })).toEqual(['Søren Straße', 'Zoë Müller']);
  expect(
    await found({ department: 'Finance', locationId: await desk.itemId('Main office') }),
  ).toEqual(['Zoë Müller']);
});

test('look-up by id says what is wrong with a bad or unknown one', async () => {
  const lookUp = async (id) =>
    (await desk.emma.submit('/people', 'Look up', { id })).all('h1, .lead');
  expect((await lookUp(` ${desk.ids.zoe} `))[0]).toBe('Zoë Müller');
  expect((await lookUp('abc'))[1]).toContain('“abc” is not an id');
  expect((await lookUp('9999'))[1]).toBe('Nobody has the id 9999.');
});

test('a person’s page shows technicians the tickets that they work, and others none', async () => {
  await desk.file(desk.eric, 'For IT');
  await desk.file(desk.eric, 'For Facilities', { categoryId: 'Facilities' });
  const seen = async (visitor) => (await visitor.get(`/people/${desk.ids.eric}`)).all('.rows a');
  expect([await seen(desk.tom), await seen(desk.emma)]).toEqual([['For IT'], []]);
});

test('pickers search, and the server takes a name that only one person has', async () => {
  expect((await desk.tom.get('/people/matches?q=mul')).json).toEqual([
    { login: 'zoe', name: 'Zoë Müller', department: 'Finance' },
  ]);
  const edit = (lineManager) =>
    desk.maria.submit(`/admin/people/${desk.ids.eric}`, 'Save', { lineManager });
  expect((await edit('mull')).errors).toEqual([
    'Nobody has the login “mull”. Did you mean zoe (Zoë Müller)?',
  ]);
  expect((await edit('eric')).errors).toEqual(['Nobody is their own line manager']);
  await edit('zoe muller');
  expect((await desk.emma.get(`/people/${desk.ids.eric}`)).all('dd a')).toContain('Zoë Müller');
});
