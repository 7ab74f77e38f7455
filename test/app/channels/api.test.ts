import { beforeAll, expect, test } from 'vitest';
import { oidcPerson } from '../../../src/people/sign-in/oidc-people.ts';
import { apiOf, operations, succeeded } from '../../support/api.ts';
import { mailTo, startDesk, useDesk } from '../../support/desk.ts';

const desk = useDesk();
let emma, eric, tom, oscar, maria;
beforeAll(async () => {
  [emma, eric, tom, oscar, maria] = await Promise.all(
    ['emma', 'eric', 'tom', 'oscar', 'maria'].map((login) => apiOf(desk, login)),
  );
});

test('a ticket’s life runs under the same rules, rights and mail as on the pages', async () => {
  const upload = async (api, text) => (await api('POST /files?name=a%2Fb.txt', text)).body.id;
  const [open, hidden] = [await upload(emma, 'mine'), await upload(tom, 'theirs')];
  const filed = await emma('POST /tickets', {
    subject: 'Dock',
    description: 'No picture',
    fileIds: [open],
  });
  const path = `/tickets/${filed.body.id}`;
  expect(filed).toMatchObject({
    status: 201,
    body: { subject: 'Dock', description: 'No picture', status: 'New', externalId: null },
  });

  await tom(`POST ${path}/comments`, { body: 'Old firmware', internal: true, fileIds: [hidden] });
  await tom(`POST ${path}/comments`, { body: 'Try now' });
  const changed = await tom(`PATCH ${path}`, { assigneeId: desk.ids.tom, tags: ['Dock'] });
  expect(changed.body).toMatchObject({
    subject: 'Dock',
    assigneeId: desk.ids.tom,
    tags: ['dock'],
    comments: [{ internal: true }, { internal: false }],
  });
  expect((await emma(`GET ${path}`)).body).toMatchObject({
    tags: [],
    comments: [{ body: 'Try now' }],
    attachments: [{ id: open, name: 'a/b.txt' }],
  });
  expect((await emma(`GET /files/${open}`)).body).toBe('mine');
  expect(mailTo(await desk.mail(), 'emma')).toHaveLength(3);

  const refusals = [
    await emma(`GET /files/${hidden}`),
    await eric(`GET ${path}`),
    await oscar(`PATCH ${path}`, { subject: 'x' }),
    await emma(`POST ${path}/comments`, { body: 'x', internal: true }),
    await emma(`PATCH ${path}`, { subject: 'x' }),
    await emma(`PATCH ${path}`, { statusId: await desk.itemId('On hold') }),
    await emma('POST /tickets', { description: 'x', requester: 'eric' }),
  ];
  expect(refusals.map(({ status }) => status)).toEqual([404, 404, 404, 403, 403, 403, 403]);
  expect((await emma(`PATCH ${path}`, { open: false })).body.state).toBe('closed');
  expect(
    (await eric('POST /suggestions', { subject: 'Dock', description: 'No picture' })).body.tickets,
  ).toEqual([]);
});

test('a file is deleted by those who may on its page', async () => {
  const upload = async () => (await emma('POST /files?name=a.txt', 'mine')).body.id;
  const [sent, draft] = [await upload(), await upload()];
  const { id } = (await emma('POST /tickets', { description: 'See file', fileIds: [sent] })).body;
  const reader = await apiOf(desk, 'tom', { readOnly: true });
  const statuses = [];
  for (const api of [eric, oscar, emma, reader, tom, tom])
    statuses.push((await api(`DELETE /files/${sent}`)).status);
  expect(statuses).toEqual([404, 404, 403, 403, 204, 404]);
  expect((await desk.emma.get(`/tickets/${id}`)).text).toContain('Tom Okafor deleted a file');
  expect((await tom(`DELETE /files/${draft}`)).status).toBe(404);
  expect((await emma(`DELETE /files/${draft}`)).status).toBe(204);
});

test('cursors reach each of a person’s tickets once, and nobody else’s', async () => {
  const ids = [];
  for (let count = 0; count < 5; count++)
    ids.push((await eric('POST /tickets', { description: `Number ${count}` })).body.id);
  const seen = [];
  for (let cursor = '0'; cursor;) {
    const { items, next } = (await eric(`GET /tickets?limit=2&cursor=${cursor}`)).body;
    seen.push(...items.map(({ id }) => id));
    cursor = next;
  }
  expect(seen).toEqual(ids);
  expect((await eric('GET /tickets?changedSince=2999-01-01T00:00:00Z')).body.items).toEqual([]);
});

test('tickets are filtered by state, by old number, and by the changes that their reader can see', async () => {
  const own = await startDesk();
  const [employee, technician] = [await apiOf(own, 'emma'), await apiOf(own, 'tom')];
  for (const who of [own.emma, own.eric, own.emma]) await own.file(who, 'One of three');
  await own.storage.query("UPDATE ticket SET external_id = 'OLD-2' WHERE id = 2");
  await own.emma.post('/tickets/1/closure');
  own.advance(60_000);
  const since = `changedSince=${own.services.now().toISOString()}`;
  await technician('POST /tickets/3/comments', { body: 'Hush', internal: true });

  const found = async (api) => {
    const ids = [];
    for (const query of ['', 'open=true', 'open=false', 'externalId=OLD-2', 'externalId=x', since])
      ids.push((await api(`GET /tickets?${query}`)).body.items.map(({ id }) => id));
    return ids;
  };
  expect(await found(technician)).toEqual([[1, 2, 3], [2, 3], [1], [2], [], [3]]);
  expect(await found(employee)).toEqual([[1, 3], [3], [1], [], [], []]);
});

test('an Idempotency-Key makes one ticket of many calls, and is not for another request', async () => {
  const send = (description) => emma('POST /tickets', { description }, { 'idempotency-key': 'k' });
  expect((await send('')).status).toBe(422);
  const answers = await Promise.all([1, 2, 3, 4].map(() => send('Just once')));
  expect(new Set(answers.map(({ status, body }) => `${status} ${body.id}`))).toEqual(
    new Set([`201 ${answers[0].body.id}`]),
  );
  expect(
    await desk.storage.query("SELECT id FROM ticket WHERE subject = 'Just once'"),
  ).toHaveLength(1);
  expect((await send('Another')).body.detail).toContain('different request');
});

test('errors name their cause, and a read-only token changes nothing', async () => {
  expect((await emma('POST /tickets', { description: '' })).body.errors).toEqual([
    { field: 'description', detail: 'Describe the problem' },
  ]);
  expect((await emma('POST /tickets', { description: 'x', colour: 1 })).body.detail).toContain(
    'colour',
  );
  expect((await emma('POST /tickets', '{')).status).toBe(400);
  expect((await emma('GET /nothing')).status).toBe(404);
  expect((await emma('GET /me', undefined, { authorization: 'Bearer x' })).status).toBe(401);
  const reader = await apiOf(desk, 'maria', { readOnly: true });
  expect((await reader('POST /tickets', { description: 'x' })).status).toBe(403);
  expect((await reader('POST /suggestions', { description: 'x' })).status).toBe(200);
});

test('past the rate limit, it says when to come back', async () => {
  const own = await startDesk({ env: { API_CALLS_A_MINUTE: '2' }, at: '2031-01-01' });
  const api = await apiOf(own, 'emma');
  const [, second, third] = [await api('GET /me'), await api('GET /me'), await api('GET /me')];
  expect([second.status, third.status, third.headers.get('retry-after')]).toEqual([200, 429, '60']);
  own.advance(60_000);
  expect((await api('GET /me')).status).toBe(200);
});

test('managers keep people and lists', async () => {
  const newcomer = { login: 'Nia', firstName: 'Nia', email: 'nia@example.com' };
  expect((await tom('POST /people', newcomer)).status).toBe(403);
  const { id } = (await maria('POST /people', newcomer)).body;
  expect((await maria(`PATCH /people/${id}`, { active: false })).body).toMatchObject({
    login: 'nia',
    email: 'nia@example.com',
    active: false,
  });
  expect([
    (await emma(`GET /people/${id}`)).status,
    (await tom(`GET /people/${id}`)).status,
  ]).toEqual([404, 200]);
  expect((await emma('GET /people')).body.items).toHaveLength(6);
  expect((await maria('POST /lists', { list: 'category', name: 'Phones' })).status).toBe(422);
  const { body: item } = await maria('POST /lists', {
    list: 'category',
    name: 'Phones',
    queueId: 1,
  });
  expect((await emma('GET /lists')).body.items).toContainEqual(item);
});

test('articles are cleaned, and hidden until they are published', async () => {
  const { id, body } = (
    await tom('POST /articles', { title: 'VPN', body: '<p onclick="x()">Steps</p>' })
  ).body;
  expect([
    body,
    (await emma(`GET /articles/${id}`)).status,
    (await emma('GET /articles')).body.items,
  ]).toEqual(['<p>Steps</p>', 404, []]);
  await tom(`PATCH /articles/${id}`, { published: true });
  expect((await emma(`GET /articles/${id}`)).body.title).toBe('VPN');
  expect((await tom(`PATCH /articles/${id}`, { version: 1, title: 'Late' })).status).toBe(422);
});

test('an order becomes an asset', async () => {
  await desk.maria.submit('/shop/new', 'Save', { name: 'Laptop', price: '700' });
  const [{ id: productId }] = (await emma('GET /products')).body.items;
  const address = {
    name: 'Emma',
    street: 's',
    postcode: 'p',
    city: 'c',
    country: 'c',
    reason: 'r',
  };
  const order = async () =>
    (await emma('POST /orders', { ...address, lines: [{ productId, quantity: 1 }] })).body;
  const [first, second] = [await order(), await order()];
  expect((await emma(`POST /orders/${second.id}/cancellation`)).body.state).toBe('cancelled');

  const { id } = (await tom('POST /assets', { tag: 'PC-9' })).body;
  await tom(`POST /orders/${first.id}/deliveries`, { productId, handed: 0, tag: 'PC-9' });
  await tom(`PATCH /assets/${id}`, { serial: 'S9' });
  expect((await emma(`GET /assets/${id}`)).body).toMatchObject({
    tag: 'PC-9',
    serial: 'S9',
    state: 'use',
    holderId: desk.ids.emma,
  });
  expect((await emma(`GET /orders/${first.id}`)).body).toMatchObject({
    state: 'fulfilled',
    total: 70_000,
  });
  expect([(await eric('GET /orders')).body.items, (await eric('GET /assets')).body.items]).toEqual([
    [],
    [],
  ]);
});

test('products come in pages, and only hardware needs an address', async () => {
  const add = async (name, kind) =>
    (await desk.maria.submit('/shop/new', 'Save', { name, kind })).id;
  const ids = [await add('Z', 'Software'), await add('Gone', 'Access'), await add('A', 'Hardware')];
  await desk.maria.post(`/shop/${ids[1]}/removal`);
  const page = async (cursor) => (await emma(`GET /products?limit=1&cursor=${cursor}`)).body;
  const first = await page(ids[0] - 1);
  expect([first, await page(first.next)]).toMatchObject([
    { items: [{ name: 'Z' }] },
    { items: [{ name: 'A' }], next: null },
  ]);

  const order = (productId) =>
    emma('POST /orders', { reason: 'r', lines: [{ productId, quantity: 1 }] });
  expect((await order(ids[0])).body).toMatchObject({ state: 'open', delivery: '' });
  expect((await order(ids[2])).body.errors).toHaveLength(5);
});

test('a manager gives and takes addresses, and merges people', async () => {
  const { id } = (await maria('POST /people', { login: 'twin', firstName: 'Twin' })).body;
  const path = `/people/${id}/addresses`;
  for (const address of ['a@example.org', 'b@example.org']) {
    expect((await tom(`POST ${path}`, { address })).status).toBe(403);
    expect((await maria(`POST ${path}`, { address })).status).toBe(201);
  }
  expect((await maria(`DELETE ${path}?address=A@example.org`)).status).toBe(204);
  expect((await maria(`DELETE ${path}?address=a@example.org`)).status).toBe(404);
  expect((await emma(`GET ${path}`)).status).toBe(403);

  const merge = (api) => api(`POST /people/${id}/merge`, { intoId: desk.ids.eric });
  expect((await merge(tom)).status).toBe(403);
  expect((await merge(maria)).body.login).toBe('eric');
  expect((await merge(maria)).status).toBe(404);
  expect((await maria(`PATCH /people/${id}`, { active: true })).status).toBe(404);
  expect((await tom(`GET ${path}`)).body.items).toEqual([
    { address: 'eric@example.com', origin: 'main' },
    { address: 'b@example.org', origin: 'merge' },
  ]);
});

test('a manager undoes a binding', async () => {
  const { id } = await oidcPerson(desk.services, { sub: '1', preferred_username: 'nora' });
  const path = `/people/${id}/bindings`;
  const { items } = (await maria(`GET ${path}`)).body;
  expect(items).toMatchObject([{ kind: 'openid', name: 'nora' }]);
  expect((await tom(`DELETE ${path}?key=${items[0].key}`)).status).toBe(403);
  expect((await maria(`DELETE ${path}?key=${items[0].key}`)).status).toBe(204);
  expect((await maria(`GET ${path}`)).body.items).toEqual([]);
});

test('a technician signs, mends and withdraws their words, and writes to a supplier', async () => {
  await tom('PATCH /signature', { body: 'Tom, IT' });
  expect((await tom('GET /signature')).body).toEqual({ body: 'Tom, IT', html: null });
  const path = `/tickets/${(await emma('POST /tickets', { description: 'Dock' })).body.id}`;
  const { id, body } = (await tom(`POST ${path}/comments`, { body: 'Tpyo' })).body;
  expect(body).toBe('Tpyo');
  expect((await maria(`PATCH /comments/${id}`, { body: 'Mine' })).status).toBe(403);
  await tom(`PATCH /comments/${id}`, { body: 'Typo' });
  expect((await maria(`GET /comments/${id}/versions`)).body.items).toMatchObject([{ body }]);
  await tom(`DELETE /comments/${id}`);
  await tom(`POST ${path}/side-mails`, { to: 'a@b.example', subject: 'Dock', body: 'One more' });
  expect((await tom(`GET ${path}`)).body.comments).toMatchObject([
    { body: 'Typo', internal: true, withdrawn: true, side: null },
    { internal: true, withdrawn: false, side: { subject: 'Dock', addresses: ['a@b.example'] } },
  ]);
});

test('every operation has been held to the document', () => {
  expect(operations().filter((id) => !succeeded.has(id))).toEqual([]);
});
