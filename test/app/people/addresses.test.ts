import { describe, expect, test } from 'vitest';
import { receive } from '../../../src/channels/inbound/receiving.ts';
import { addAddress, addressesOf, MAX_ADDRESSES } from '../../../src/people/profiles/addresses.ts';
import { contactFor } from '../../../src/people/profiles/contacts.ts';
import { personByEmail } from '../../../src/people/profiles/people.ts';
import { useDesk } from '../../support/desk.ts';
import { compose } from '../../support/mail.ts';

const desk = useDesk({ env: { SIGN_UP_DOMAINS: 'example.com' } });
const ownerOf = async (address) => (await personByEmail(desk.services, address))?.login;
const contact = async (address) => (await contactFor(desk.services, { name: '', address })).id;

describe('whose address it is', () => {
  test('a further address is its person’s, in any letter case and with any tag', async () => {
    await addAddress(desk.services, desk.ids.emma, 'E.Clarke@example.org');
    expect(await addressesOf(desk.services, desk.ids.emma)).toEqual([
      'emma@example.com',
      'E.Clarke@example.org',
    ]);
    for (const address of ['e.clarke@EXAMPLE.org', 'e.clarke+a+b@example.org', 'Emma+@example.com'])
      expect(await ownerOf(address), address).toBe('emma');
  });

  test.each([
    'emma+vpn@example.org',
    'emma@example.com.evil.test',
    '+emma@example.com',
    'emma',
    '',
  ])('“%s” is nobody’s', async (address) => expect(await ownerOf(address)).toBeUndefined());

  test('a plus address that someone has is theirs, and gives them no other', async () => {
    await desk.add('lab', { email: 'eric+lab@example.com' });
    await desk.add('night', { email: 'shift+night@example.com', role: 'technician' });
    expect(await ownerOf('eric+lab@example.com')).toBe('lab');
    expect(await ownerOf('eric+other@example.com')).toBe('eric');
    expect(await ownerOf('shift@example.com')).toBeUndefined();
  });

  test('a contact who first wrote from a plus address stays one person', async () => {
    const id = await contact('ann+vpn@example.net');
    expect(await contact('Ann@example.net')).toBe(id);
    expect(await contact('ann+printer@example.net')).toBe(id);
    for (const other of ['ann@sub.example.net', 'ann@example.ne', 'an@example.net'])
      expect(await contact(other), other).not.toBe(id);
  });
});

describe('a manager', () => {
  const path = (login) => `/admin/people/${desk.ids[login]}/addresses`;
  const add = (login, address) => desk.maria.submit(path(login), 'Add', { address });

  test('adds an address, whose mail is then that person’s, and removes it', async () => {
    await add('eric', 'Dahl@example.org');
    const raw = await compose({ from: 'dahl@example.org', text: 'From home' });
    const { ticketId } = await receive(desk.services, raw);
    expect((await desk.eric.get(`/tickets/${ticketId}`)).status).toBe(200);
    expect(
      (await desk.maria.get('/admin/people?q=dahl@example.org')).all('tbody .typed'),
    ).toContain('eric');
    const shown = async (visitor) =>
      (await visitor.get(`/people/${desk.ids.eric}`)).text.includes('Dahl@');
    expect([await shown(desk.tom), await shown(desk.eric), await shown(desk.emma)]).toEqual([
      true,
      true,
      false,
    ]);

    await desk.maria.submit(path('eric'), 'Yes, remove');
    expect(await ownerOf('dahl@example.org')).toBeUndefined();
    expect((await desk.maria.get('/admin/audit')).text).toMatch(
      /Took the address Dahl@example.org from Eric.*Gave Eric Dahl \(eric\) the address Dahl@/,
    );
  });

  test.each([
    [
      'TOM@example.com',
      'Tom Okafor (tom) has this address. If they are the same person, merge them',
    ],
    ['eric@example.com', 'Eric Dahl already has this address'],
    ['two words', 'Enter an email address like name@example.com'],
  ])('is told what is wrong with %s', async (address, error) => {
    expect((await add('eric', address)).errors).toEqual([error]);
  });

  test('can’t remove an address that is the main one or the directory’s, or pass the limit', async () => {
    for (let count = 0; count < MAX_ADDRESSES; count++)
      await addAddress(desk.services, desk.ids.tina, `tina${count}@example.org`, 'directory');
    for (const address of ['tina@example.com', 'tina0@example.org'])
      expect((await desk.maria.post(`${path('tina')}/removal`, { address })).status).toBe(422);
    expect((await add('tina', 'more@example.org')).errors[0]).toContain('at most 100');
  });
});

test.each(['/password', '/sign-up'])('%s sends no link to a further address', async (path) => {
  await desk.mail();
  await addAddress(desk.services, desk.ids.maria, `shared${path.length}@example.com`);
  for (const email of [
    `shared${path.length}@example.com`,
    'maria+x@example.com',
    'maria@example.com',
  ])
    await desk.stranger().post(path, { email });
  expect((await desk.mail()).flatMap(({ recipients }) => recipients)).toEqual([
    'maria@example.com',
  ]);
});

test('a contact who wrote with a tag signs up as the same person', async () => {
  await contact('newbie+help@example.com');
  await desk.stranger().post('/sign-up', { email: 'newbie@example.com' });
  expect((await desk.mail())[0].text).toContain('/password/new');
});
