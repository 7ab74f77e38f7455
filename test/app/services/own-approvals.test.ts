import { expect, test } from 'vitest';
import { MINUTE } from '../../../src/platform/util/time.ts';
import { approvalSettle } from '../../../src/services/approvals/procedures.ts';
import { mailTo, numberOf, startDesk } from '../../support/desk.ts';

const ADDRESS = { name: 'M', street: '1 High St', postcode: 'AB1', city: 'Leeds', country: 'UK' };
const PATH = '/tickets/1';

const giveTo = (visitor, requester, path = PATH) =>
  visitor.post(`${path}/requester`, { requester });
const ask = (desk, approver = 'eric') =>
  desk.tom.post(`${PATH}/approvals`, { approver, question: 'May they?' });
const approve = (visitor) => visitor.post('/approvals/1', { decision: 'approved' });
const stateOf = async (desk) => (await desk.storage.query('SELECT state FROM approval'))[0].state;

/** Each leaves approval 1 waiting for Eric, on a ticket that is or was Maria's. */
const ROUTES = {
  async 'her order, given to another'({ maria }) {
    const product = await maria.submit('/shop/new', 'Save', { name: 'Laptop', approver: 'eric' });
    await maria.submit(product.path, 'Add to cart');
    await maria.submit('/cart/checkout', 'Place order', { ...ADDRESS, reason: 'Mine is old' });
    await giveTo(maria, 'emma');
  },
  async 'her ticket, given away after the asking'(desk) {
    await desk.file(desk.tom, 'Admin rights', { userLogin: 'maria' });
    await ask(desk);
    await giveTo(desk.tina, 'emma');
  },
  async 'a ticket that was hers for a while before the asking'(desk) {
    await desk.file(desk.emma, 'Admin rights');
    await giveTo(desk.tina, 'maria');
    await giveTo(desk.tina, 'emma');
    await ask(desk);
  },
  async 'a ticket that she filed for another'(desk) {
    await desk.file(desk.maria, 'Admin rights', { userLogin: 'emma' });
    await ask(desk);
  },
  async 'her ticket, given away and then merged'(desk) {
    await desk.file(desk.emma, 'Admin rights');
    const hers = await desk.file(desk.maria, 'For me too');
    await giveTo(desk.maria, 'emma', hers);
    await ask(desk);
    await (await desk.tom.submit(hers, 'Merge into it', { other: numberOf(PATH) })).press('Merge');
  },
};

test.each(Object.keys(ROUTES))('a manager does not decide %s', async (route) => {
  const desk = await startDesk();
  await ROUTES[route](desk);

  expect((await desk.maria.get('/approvals/1')).all('main button')).toEqual([]);
  expect((await approve(desk.maria)).status).toBe(403);
  const settling = { id: 1, actorId: desk.ids.maria, state: 'approved', comment: '' };
  await expect(desk.services.db.call(approvalSettle, settling)).rejects.toThrow('own');
  await desk.maria.post(`${PATH}/approvals`, { withdraw: '1' });
  expect((await ask(desk, 'maria')).errors).toEqual(['Nobody approves their own request']);
  expect((await ask(desk, '')).errors.join()).toContain('nobody else');
  expect(await stateOf(desk)).toBe('pending');

  await approve(desk.eric);
  expect(await stateOf(desk)).toBe('approved');
});

test('when a ticket becomes its approver’s, a manager sees it at once and is then asked', async () => {
  const desk = await startDesk();
  await desk.file(desk.emma, 'Admin rights');
  await ask(desk);
  await giveTo(desk.tom, 'eric');

  expect((await approve(desk.eric)).status).toBe(403);
  expect((await desk.eric.get('/approvals')).text).toContain('Nothing waits for you');
  expect((await desk.maria.get('/console')).text).toContain('needs your approval');
  const asked = (await desk.mail()).filter(({ subject }) => subject.startsWith('Approval needed'));
  expect(asked.map(({ recipients }) => recipients)).toEqual([['maria@example.com']]);
  await approve(desk.maria);
  expect(await stateOf(desk)).toBe('approved');
});

test('an approval that nobody can decide says so, until there is somebody', async () => {
  const desk = await startDesk();
  await desk.file(desk.emma, 'Admin rights');
  await ask(desk, 'maria');
  await giveTo(desk.tom, 'maria');
  await desk.mail();
  expect((await desk.tom.get(PATH)).text).toContain('Nobody can decide this yet');
  expect((await desk.maria.get('/approvals/1')).text).toContain('fallback approver');

  await desk.maria.submit('/admin/shop', 'Save', { fallback: 'eric' });
  desk.advance(2 * MINUTE);
  expect(mailTo(await desk.mail(), 'eric')).toHaveLength(1);
  await approve(desk.eric);
  expect(await stateOf(desk)).toBe('approved');
});
