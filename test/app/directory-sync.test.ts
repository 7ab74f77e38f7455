/** The sync's decisions, on given entries. test/system/domain.test.ts reads them from a real domain. */
import { expect, test } from 'vitest';
import { mappings } from '../../src/directory/groups.ts';
import { syncOne } from '../../src/directory/sync.ts';
import { useDesk } from '../support/desk.ts';

const desk = useDesk();
const blank = {
  lastName: '',
  email: '',
  phone: '',
  office: '',
  department: '',
  title: '',
  managerGuid: null,
};
const sync = (guid, login, more) =>
  syncOne(desk.services, {
    ...blank,
    guid,
    login,
    firstName: guid,
    enabled: true,
    groups: [],
    ...more,
  });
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
  expect((await desk.maria.get('/admin/queues')).text).toContain('d, Oscar Berg');
  await desk.maria.submit(`/admin/people/${desk.ids.maria}`, 'Save', { role: 'employee' });
  await sync('d', 'dora');
  expect((await stored('d')).role).toBe('manager');
  await sync('d', 'dora', { enabled: false });
  expect((await stored('d')).active).toBeFalsy();
});
