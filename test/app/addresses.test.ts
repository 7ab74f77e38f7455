import { describe, expect, test } from 'vitest';
import { addAddress, addressesOf } from '../../src/people/addresses.ts';
import { contactFor } from '../../src/people/contacts.ts';
import { personByEmail } from '../../src/people/people.ts';
import { useDesk } from '../support/desk.ts';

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
