/** The sync's decisions, on given entries. test/system/domain.test.ts reads them from a real domain. */
import { describe, expect, test } from 'vitest';
import { mappings } from '../../../src/people/directory/groups.ts';
import { MAX_MERGES } from '../../../src/people/directory/plan.ts';
import { syncOne } from '../../../src/people/directory/sync.ts';
import { addAddress, addressesOf, MAX_ADDRESSES } from '../../../src/people/profiles/addresses.ts';
import { addContact, contactFor } from '../../../src/people/profiles/contacts.ts';
import { sparseDetails } from '../../../src/people/profiles/details.ts';
import { mergePeople } from '../../../src/people/profiles/merging.ts';
import { personByEmail, personById } from '../../../src/people/profiles/people.ts';
import { oidcPerson } from '../../../src/people/sign-in/oidc-people.ts';
import { DESK } from '../../../src/platform/web/user.ts';
import { useDesk } from '../../support/desk.ts';

const desk = useDesk({ env: { OIDC_WINDOWS_DOMAIN: 'corp.example' } });
const blank = {
  lastName: '',
  upn: null,
  email: '',
  aliases: [],
  phone: '',
  office: '',
  department: '',
  title: '',
  managerGuid: null,
};
const entry = (guid, login, more) => ({
  ...blank,
  guid,
  login,
  firstName: guid,
  enabled: true,
  groups: [],
  ...more,
});
const sync = (...args) => syncOne(desk.services, entry(...args));
const stored = async (guid) =>
  (await desk.storage.query(`SELECT * FROM person WHERE directory_guid = '${guid}'`))[0];

test('a login that passes to another entry does not take its person along', async () => {
  await sync('a', 'alice', { office: 'Évry' });
  const { id } = await stored('a');
  await sync('b', 'alice', { office: 'éVRY', managerGuid: 'a' });
  expect(await stored('a')).toMatchObject({ id, login: `alice~${id}` });
  expect(await stored('b')).toMatchObject({
    login: 'alice',
    line_manager_id: id,
    location_id: (await stored('a')).location_id,
  });
});

test('the same entry again changes nothing', async () => {
  desk.watch.calls.length = 0;
  await sync('b', 'alice', { office: 'éVRY', managerGuid: 'a' });
  expect(desk.watch.calls).not.toContain('directory_apply');
});

test('a rename onto a local login leaves both people as they are', async () => {
  await sync('c', 'carol');
  await sync('c', 'maria', { title: 'Renamed' });
  expect(await stored('c')).toMatchObject({ login: 'carol', title: 'Renamed', role: 'employee' });
});

test('groups never take away the last manager, but being disabled does', async () => {
  await mappings.write(desk.services.db, [{ group: 'Heads', role: 'manager', queueId: 2 }]);
  await sync('d', 'dora', { groups: ['Heads'] });
  expect((await desk.maria.get('/admin/queues')).text).toContain('d and Oscar Berg');
  await desk.maria.submit(`/admin/people/${desk.ids.maria}`, 'Save', { role: 'employee' });
  await sync('d', 'dora');
  expect((await stored('d')).role).toBe('manager');
  await sync('d', 'dora', { enabled: false });
  expect((await stored('d')).active).toBeFalsy();
});

const ownerOf = async (address) => (await personByEmail(desk.services, address))?.login;
const contact = async (address) => (await contactFor(desk.services, { name: '', address })).id;

async function expectUnchangedBy(...args) {
  desk.watch.calls.length = 0;
  await sync(...args);
  expect(desk.watch.calls).not.toContain('directory_apply');
}

describe('further addresses', () => {
  test('come and go with the entry, and a manager’s stay', async () => {
    const more = {
      email: 'fay@x.test',
      aliases: ['FAY@x.test', 'f@x.test', 'F@x.test', 'old@x.test'],
    };
    const { id } = await sync('f', 'fay', more);
    await addAddress(desk.services, id, 'home@x.test');
    await expectUnchangedBy('f', 'fay', more);
    await sync('f', 'fay', { email: 'f@x.test', aliases: ['fay@x.test'] });
    expect(await addressesOf(desk.services, id)).toEqual(['f@x.test', 'fay@x.test', 'home@x.test']);
  });

  test('pass to the entry that has them now, and belong to neither of two', async () => {
    await sync('g', 'gil', { aliases: ['sales@x.test'] });
    await sync('h', 'hal', { aliases: ['sales@x.test'] });
    expect(await ownerOf('sales@x.test')).toBe('hal');
    const rivals = [entry('h', 'hal', { aliases: ['sales@x.test'] })];
    await sync('g', 'gil', { aliases: ['sales@x.test'], rivals });
    expect(await ownerOf('sales@x.test')).toBeUndefined();
  });

  test('take nothing from an account, an imported person or a manager’s word', async () => {
    await addContact(desk.services, sparseDetails('leaver', 'Lee Ver', 'leaver@x.test'));
    const aliases = ['tom@example.com', 'leaver@x.test', 'home@x.test'];
    const { id } = await sync('i', 'ian', { aliases });
    expect(await Promise.all(aliases.map(ownerOf))).toEqual(['tom', 'leaver', 'fay']);
    expect(await addressesOf(desk.services, id)).toEqual([]);
  });

  test('bring along every contact who wrote from one', async () => {
    const ids = [
      await contact('jo@x.test'),
      await contact('j.o@x.test'),
      await contact('joe+it@x.test'),
    ];
    const stranger = await contact('joe+it@y.test');
    const more = { email: 'jo@x.test', aliases: ['j.o@x.test', 'joe@x.test'] };
    expect(await sync('j', 'jo', more)).toMatchObject({ id: ids[0], outside: false });
    const mergedInto = async (id) => (await personById(desk.services, id)).mergedIntoId;
    expect(await Promise.all([...ids, stranger].map(mergedInto))).toEqual([
      null,
      ids[0],
      ids[0],
      null,
    ]);
    await expectUnchangedBy('j', 'jo', more);
  });

  test('bring the contacts past one sync’s limit with the next', async () => {
    const aliases = Array.from({ length: MAX_MERGES + 1 }, (_, at) => `l${at}@x.test`);
    await sync('l', 'lou');
    for (const address of aliases) await contact(address);
    const left = async () =>
      (await Promise.all(aliases.map(ownerOf))).filter((login) => login !== 'lou');
    await sync('l', 'lou', { aliases });
    expect(await left()).toHaveLength(1);
    await sync('l', 'lou', { aliases });
    expect(await left()).toEqual([]);
  });

  test('stop at the limit', async () => {
    const aliases = Array.from({ length: MAX_ADDRESSES + 1 }, (_, at) => `k${at}@x.test`);
    const { id } = await sync('k', 'kim', { email: 'kim@x.test', aliases });
    expect(await addressesOf(desk.services, id)).toHaveLength(1 + MAX_ADDRESSES);
  });
});

test.each([
  ['another of its people', async () => (await sync('m', 'mo')).id],
  ['a local account', () => desk.ids.eric],
])('an entry that was merged into %s stays so', async (name, survivor) => {
  const login = `admin${name.length}`;
  const more = { email: `${login}@x.test`, aliases: [`${login}@y.test`] };
  const [{ id }, intoId] = [await sync(login, login, more), await survivor()];
  const report = [`r${login}`, `r${login}`, { managerGuid: login }];
  await sync(...report);
  await mergePeople(desk.services, DESK, id, intoId);

  await expectUnchangedBy(login, login, more);
  await expectUnchangedBy(...report);
  expect(await sync(login, `${login}.new`, more)).toMatchObject({
    active: false,
    email: '',
    mergedIntoId: intoId,
  });
  expect(
    (await sync(report[0], report[1], { managerGuid: login, title: 'New' })).lineManagerId,
  ).toBe(intoId);
  await survivor();
  expect((await personByEmail(desk.services, `${login}@y.test`)).id).toBe(intoId);
});

test('an account that OpenID made goes to the entry with that UPN, not to its first part’s', async () => {
  const claims = { sub: 'john', preferred_username: 'jsmith@corp.example' };
  const { id } = await oidcPerson(desk.services, claims);
  expect(await sync('jane', 'jsmith', { upn: 'jane.smith@corp.example' })).toBeUndefined();
  expect((await sync('john', 'jsmith2', { upn: 'jsmith@corp.example' })).id).toBe(id);
  expect((await sync('jane', 'jsmith', { upn: 'jane.smith@corp.example' })).id).not.toBe(id);
});
