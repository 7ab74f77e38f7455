import { expect, test } from 'vitest';
import { apiOf } from '../../support/api.ts';
import { mailTo, startDesk } from '../../support/desk.ts';

/** Eric is affected, and an update waits to be mailed to him. */
async function announced() {
  const desk = await startDesk();
  const path = await desk.file(desk.emma, 'Nothing prints');
  await desk.tom.post(`${path}/outage`, { publicTitle: 'Payroll is down' });
  await desk.eric.post('/problems/1/people');
  await desk.tom.post(`${path}/messages`, { body: 'It was sabotage', broadcast: 'on' });
  expect((await desk.eric.get('/problems/1')).text).toContain('sabotage');
  return { desk, path };
}

test('a withdrawn problem can’t be read, joined or mailed', async () => {
  const { desk, path } = await announced();
  await desk.tom.submit(path, 'Withdraw');

  expect((await desk.eric.get('/problems/1')).status).toBe(404);
  expect((await desk.oscar.post('/problems/1/people')).status).toBe(404);
  for (const page of ['/my', '/tickets/new'])
    expect((await desk.eric.get(page)).text).not.toContain('Payroll');
  const api = await apiOf(desk, 'eric');
  const { body } = await api('POST /suggestions', { subject: 'payroll', description: 'down' });
  expect(JSON.stringify(body)).not.toContain('Payroll');
  await desk.tom.post(`${path}/messages`, { then: 'resolved' });
  expect(mailTo(await desk.mail(), 'eric')).toEqual([]);
});

test('announcing it again does not bring back its updates', async () => {
  const { desk, path } = await announced();
  await desk.tom.submit(path, 'Withdraw');
  await desk.tom.post(`${path}/outage`, { publicTitle: 'Printing is slow' });
  const { text } = await desk.eric.get('/problems/1');
  expect([text.includes('Printing is slow'), text.includes('sabotage')]).toEqual([true, false]);
  expect(mailTo(await desk.mail(), 'eric')).toEqual([]);
});

test('a fixed problem stays readable, and a late "Me too" is told to add a ticket', async () => {
  const { desk, path } = await announced();
  await desk.tom.post(`${path}/messages`, { then: 'resolved' });
  expect(mailTo(await desk.mail(), 'eric').map(({ subject }) => subject)).toContain(
    'Fixed: Payroll is down',
  );
  const page = await desk.oscar.post('/problems/1/people');
  expect(page.text).toMatch(/is over.*add a ticket.*sabotage/);
  expect(page.notice).toBe('');
});

test('a fixed problem can be withdrawn', async () => {
  const { desk, path } = await announced();
  await desk.tom.post(`${path}/messages`, { then: 'resolved' });
  await desk.mail();
  await desk.tom.submit(path, 'Withdraw');
  expect((await desk.eric.get('/problems/1')).status).toBe(404);
  expect((await desk.tom.get(path)).text).not.toContain('Withdraw');
});

test('updates and withdrawal reach both problems of a merged ticket', async () => {
  const { desk, path } = await announced();
  const other = await desk.file(desk.emma, 'Nothing scans');
  await desk.tom.post(`${other}/outage`, { publicTitle: 'Scanning is down' });
  await (await desk.tom.submit(path, 'Merge into it', { other: 2 })).press('Merge');
  await desk.tom.post(`${other}/messages`, { body: 'A cable', broadcast: 'on' });
  const pages = () => Promise.all([1, 2].map((id) => desk.eric.get(`/problems/${id}`)));
  expect((await pages()).map(({ text }) => text.includes('A cable'))).toEqual([true, true]);

  await desk.tom.submit(other, 'Withdraw');
  expect((await pages()).map(({ status }) => status)).toEqual([404, 404]);
  expect(mailTo(await desk.mail(), 'eric')).toEqual([]);
});
