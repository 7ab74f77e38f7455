import { describe, expect, test } from 'vitest';
import { PASSWORD, useDesk } from '../../support/desk.ts';

const desk = useDesk();
const offered = async (name) => (await desk.emma.get('/tickets/new')).all(`#${name} option`);
const openItem = async (slug, name) => (await desk.maria.get(`/admin/lists/${slug}`)).follow(name);

test('only managers see or reach Administration', async () => {
  for (const visitor of [desk.emma, desk.tom]) {
    expect((await visitor.get('/sitemap')).html).not.toContain('/admin');
    expect((await visitor.get('/admin/people')).status).toBe(403);
  }
  const map = await desk.maria.get('/sitemap');
  for (const link of map.$('main a').toArray()) {
    const page = await desk.maria.get(link.attribs.href);
    expect([page.path, page.status, page.all('.brand')[0]]).toEqual([
      link.attribs.href,
      200,
      'Acme & Co',
    ]);
  }
  expect((await desk.maria.get('/admin/queues/1')).all('.breadcrumbs li')).toEqual([
    'Administration',
    'Queues',
    'IT support',
  ]);
});

describe('lists', () => {
  test('refuse a duplicate by name, whatever its case', async () => {
    const add = (name) => desk.maria.submit('/admin/lists/locations', 'Add', { name });
    await add('Évry');
    expect((await add(' éVRY ')).errors).toEqual(['There is already a location called “éVRY”']);
    for (const name of ['Evry', '😀', '😁'])
      expect((await add(name)).notice).toBe(`Added “${name}”.`);
    expect(
      (await (await openItem('locations', 'Evry')).press('Save', { name: 'évry' })).errors,
    ).toHaveLength(1);
    const racing = await Promise.all([add('Race'), add('race'), add('RACE')]);
    expect(racing.map(({ status }) => status).sort()).toEqual([200, 422, 422]);
  });

  test('delete an unused item, and retire one in use', async () => {
    const path = await desk.file(desk.emma, 'Cable', { categoryId: 'Network' });
    const remove = async (name) =>
      (await (await openItem('categories', name)).press('Yes, remove this category')).notice;
    expect(await remove('Software')).toBe('Deleted “Software”.');
    expect(await remove('Network')).toBe('“Network” is in use, so it was retired.');
    expect(await offered('categoryId')).not.toContain('Network');
    expect(
      (await desk.tom.submit(path, 'Send reply', { body: 'Still fine' })).value('categoryId'),
    ).toBe('Network');
    await (await openItem('categories', 'Network')).press('Restore this category');
    expect(await offered('categoryId')).toContain('Network');
  });

  test('keep a status for each state, and the desk uses the first', async () => {
    const refused = await (await openItem('statuses', 'Resolved')).press('Yes, remove this status');
    expect(refused.errors).toEqual([
      '“Resolved” is the only status for its state. Add another first',
    ]);
    await desk.maria.submit('/admin/lists/statuses', 'Add', { name: 'Fixed', state: 'resolved' });
    for (let step = 0; step < 2; step++)
      await desk.maria.submit('/admin/lists/statuses', 'Move Fixed up');
    const page = await desk.tom.submit(await desk.file(desk.emma, 'Quick'), 'Send and resolve');
    expect(page.value('statusId')).toBe('Fixed');
  });

  test('have a default', async () => {
    await (
      await openItem('priorities', 'Low')
    ).press('Save', { name: 'Whenever', makeDefault: 'on' });
    expect((await desk.tom.get(await desk.file(desk.emma, 'Calm'))).value('priorityId')).toBe(
      'Whenever',
    );
  });
});

describe('queues', () => {
  test('take tickets at once, for their members, until they are not active', async () => {
    await desk.maria.submit('/admin/queues/new', 'Save', {
      name: 'HR',
      memberIds: [desk.ids.tina, desk.ids.emma],
    });
    const path = await desk.file(desk.eric, 'Contract', { categoryId: 'HR' });
    const statuses = await Promise.all(
      [desk.tina, desk.tom, desk.emma].map(async (v) => (await v.get(path)).status),
    );
    expect(statuses).toEqual([200, 404, 404]);
    await (
      await (await desk.maria.get('/admin/queues')).follow('HR')
    ).press('Save', { active: [] });
    expect(await offered('categoryId')).not.toContain('HR');
    expect((await desk.tina.get(path)).status).toBe(200);
  });

  test('refuse a duplicate, and the last one stays active', async () => {
    const duplicate = await desk.maria.submit('/admin/queues/new', 'Save', { name: 'it SUPPORT' });
    expect(duplicate.errors).toEqual(['There is already a queue called “it SUPPORT”']);
    await desk.maria.submit('/admin/queues/2', 'Save', { active: [] });
    expect(
      (await desk.maria.submit('/admin/queues/1', 'Save', { active: [] })).errors[0],
    ).toContain('only queue');
  });
});

describe('people', () => {
  const zoe = {
    login: 'Zoe',
    firstName: 'Zoë',
    lastName: 'Müller',
    email: 'zoe@example.com',
    password: PASSWORD,
  };

  test('are added, found and given a new password', async () => {
    await desk.maria.submit('/admin/people/new', 'Save', { ...zoe, role: 'technician' });
    const visitor = await desk.signIn('zoe');
    const results = await desk.maria.get('/admin/people?q=muller+ZOE&role=technician');
    expect(results.all('tbody td:nth-child(2)')).toEqual(['zoe']);
    await desk.maria.submit(results.$('tbody a').attr('href'), 'Save', {
      password: 'another password',
    });
    expect((await visitor.get('/')).path).toBe('/login');
    expect((await (await desk.signIn('zoe', 'another password')).get('/')).path).toBe('/console');
  });

  test('can’t share a login or an address', async () => {
    const add = async (fields) =>
      (await desk.maria.submit('/admin/people/new', 'Save', { ...zoe, ...fields })).errors;
    expect(await add({ login: 'TOM', email: '' })).toEqual(['Someone already has the login “tom”']);
    expect(await add({ login: 'new', email: 'Tom@Example.com' })).toEqual([
      'Someone already has the address Tom@Example.com',
    ]);
    expect(await add({ password: 'short' })).toEqual([
      'The password must be at least 8 characters',
    ]);
  });

  test('are recorded in the audit log, without passwords or refused changes', async () => {
    await desk.maria.submit(`/admin/people/${desk.ids.eric}`, 'Save', {
      role: 'technician',
      phone: '12',
    });
    await desk.maria.submit(`/admin/people/${desk.ids.eric}`, 'Save', { login: 'tom' });
    const log = await desk.maria.get('/admin/audit');
    expect(log.all('tbody tr')[0]).toBe(
      'just now Maria Santos Changed Eric Dahl (eric)Phone: none → 12 Role: employee → technician',
    );
    expect(log.html).not.toMatch(/another password|scrypt/);
  });

  test('always include a manager, even when two remove each other at once', async () => {
    for (const fields of [{ role: 'employee' }, { active: [] }]) {
      const page = await desk.maria.submit(`/admin/people/${desk.ids.maria}`, 'Save', fields);
      expect(page.errors).toEqual(['This is the last manager. Make someone else a manager first']);
    }
    const max = await desk.add('max', { role: 'manager' });
    const forms = [
      await max.get(`/admin/people/${desk.ids.maria}`),
      await desk.maria.get(`/admin/people/${desk.ids.max}`),
    ];
    await Promise.all(forms.map((form) => form.press('Save', { role: 'employee' })));
    expect(await desk.storage.query(`SELECT id FROM person WHERE role = 'manager'`)).toHaveLength(
      1,
    );
  });
});
