import { describe, expect, test } from 'vitest';
import { DAY } from '../../../src/platform/util/time.ts';
import { apiOf } from '../../support/api.ts';
import { mailTo, useDesk } from '../../support/desk.ts';
import { png, quarters } from '../../support/pictures.ts';

const ADDRESS = { street: '1 High St', postcode: 'AB1', city: 'Leeds', country: 'UK' };

describe('the shop', () => {
  const desk = useDesk({ env: { SESSION_HOURS: '100' } });
  let count = 0;
  const product = async (fields = {}) =>
    (
      await desk.maria.submit('/shop/new', 'Save', {
        name: `Thing ${count++}`,
        price: '10.10',
        ...fields,
      })
    ).id;
  const add = (who, id, quantity = 1) => who.submit(`/shop/${id}`, 'Add to cart', { quantity });
  const place = (who) =>
    who.submit('/cart/checkout', 'Place order', { ...ADDRESS, reason: 'For work' });
  async function order(who, fields = {}, quantity = 1) {
    await add(who, await product(fields), quantity);
    return place(who);
  }
  const rows = async (sql) => (await desk.storage.query(sql)).length;
  const ticketOf = (page) => page.follow(/Ticket \d+/.exec(page.text)[0]);
  const approvalOf = async (who) => (await who.get('/approvals')).follow('Decide');

  test('products are found by words, get three sizes of picture, and refuse a doubtful price', async () => {
    const upload = await png('p.png', quarters(2000, 1000));
    const id = await product({ name: 'Écran 27', upload });
    const page = await desk.emma.get('/shop?q=ecran');
    expect(page.all('.gallery li')).toEqual([expect.stringContaining('10.10')]);
    const picture = page.$('.gallery img').attr('src').split('?')[0];
    for (const size of ['small', 'medium', 'large'])
      expect((await desk.emma.get(`${picture}?size=${size}`)).status).toBe(200);
    const refused = await desk.maria.submit(`/shop/${id}/edit`, 'Save', { price: '1,299' });
    expect(refused.errors.join()).toContain('like 1299.00');
  });

  test.each(['$1,299.00', '1,299.00', '$ 1299', '1299,00'])(
    'the price %s is read',
    async (price) => {
      expect((await desk.emma.get(`/shop/${await product({ price })}`)).all('.price')).toEqual([
        '$1,299.00',
      ]);
    },
  );

  test('the cart adds up exactly, and has limits', async () => {
    const id = await product({ price: '0.10' });
    await add(desk.eric, id, 1);
    const cart = await add(desk.eric, id, 2);
    expect(cart.all('.rows li').at(-1)).toContain('0.30');
    expect((await add(desk.eric, id, 99)).errors.join()).toContain('up to 99');
    expect((await cart.press('Remove')).text).toContain('Your cart is empty');
  });

  test('every button of the cart keeps a changed quantity', async () => {
    const [buyer, first] = [await desk.add('counter'), await product({ name: 'Mouse' })];
    await add(buyer, await product({ name: 'Mat' }));
    const [cart, field] = [await add(buyer, first), `quantity.${first}`];
    expect((await cart.press('Check out', { [field]: 3 })).text).toMatch(/3 × Mouse.*40.40/);
    const refused = await cart.press('Check out', { [field]: '1.5' });
    expect([refused.errors.length, refused.value(field)]).toEqual([1, '1.5']);
    expect((await cart.press('Remove Mat', { [field]: 2 })).all('.amount').at(-1)).toBe('$20.20');
    expect((await cart.press('Keep looking')).path).toBe('/shop');
    expect((await buyer.get('/cart')).value(field)).toBe('2');
  });

  test('a changed price and a withdrawn product are pointed out before anything is ordered', async () => {
    const [dearer, gone] = [await product(), await product({ name: 'Old phone' })];
    for (const id of [dearer, gone]) await add(desk.emma, id);
    const checkout = await desk.emma.get('/cart/checkout');
    await desk.maria.submit(`/shop/${dearer}/edit`, 'Save', { price: '20' });
    await desk.maria.post(`/shop/${gone}/removal`);
    const again = await checkout.press('Place order', { ...ADDRESS, reason: 'Mine broke' });
    expect(again.status).toBe(409);
    expect(again.text).toMatch(/Old phone is no longer.*changed from \D+10.10 to \D+20.00/s);
    const placed = await again.press('Place order');
    expect(placed.notice).toContain(`Order number is ${placed.id}`);

    await desk.maria.post(`/shop/${dearer}/removal`);
    expect((await desk.emma.get(placed.path)).text).toContain('20.00');
    expect((await desk.emma.get('/profile')).value('city')).toBe('Leeds');
  });

  test('an address is asked for only when the cart holds hardware', async () => {
    const buyer = await desk.add('buyer');
    await add(buyer, await product({ kind: 'Software' }));
    const checkout = await buyer.get('/cart/checkout');
    expect(checkout.text).not.toMatch(/Deliver to|Street/);
    const placed = await checkout.press('Place order', { reason: 'To draw' });
    expect(placed.text + (await ticketOf(placed)).text).not.toContain('Deliver to');

    for (const kind of ['Access', 'Hardware']) await add(buyer, await product({ kind }));
    const refused = await buyer.submit('/cart/checkout', 'Place order', { reason: 'Both' });
    expect(refused.errors).toContain('Enter the street');
    expect((await refused.press('Place order', ADDRESS)).text).toContain('1 High St');
  });

  test('sending the checkout many times at once makes one order and one ticket', async () => {
    await add(desk.emma, await product({ name: 'Only once' }));
    const checkout = await desk.emma.get('/cart/checkout');
    const pages = await Promise.all(
      [1, 2, 3, 4].map(() => checkout.press('Place order', { ...ADDRESS, reason: 'x' })),
    );
    expect(new Set(pages.map(({ path }) => path))).toEqual(new Set([`/orders/${pages[0].id}`]));
    expect(await rows("SELECT id FROM ticket WHERE subject = 'Order: Only once'")).toBe(1);
  });

  test('a plain employee approves, is reminded, sees no ticket, and the first decision stands', async () => {
    await desk.mail();
    const placed = await order(desk.emma, { approver: 'eric' });
    expect(placed.text).toContain('Waiting for approval');
    const toEric = async () => mailTo(await desk.mail(), 'eric').map(({ subject }) => subject);
    expect(await toEric()).toEqual([expect.stringContaining('Approval needed')]);
    desk.advance(2 * DAY + 1);
    expect(await toEric()).toEqual([expect.stringContaining('Reminder')]);

    const ticket = await ticketOf(placed);
    expect((await desk.eric.get(ticket.path)).status).toBe(404);
    const early = await desk.tom.post(`${placed.path}/deliveries`, { productId: 1, handed: 0 });
    expect(early.errors.join()).toContain('waiting for approval');

    const page = await (await desk.eric.get('/my')).follow('Decide');
    expect((await desk.emma.post(page.path, { decision: 'approved' })).status).toBe(403);
    await page.press('Approve', { comment: 'Fine by me' });
    expect((await page.press('Decline', { comment: 'No' })).errors.join()).toContain(
      'first decision stands',
    );
    expect((await desk.emma.get(placed.path)).text).toMatch(/Being prepared.*Fine by me/s);
    expect((await desk.emma.get(ticket.path)).all('.change').at(-1)).toMatch(/^Eric Dahl approved/);
  });

  test('declining ends the order, and so does cancelling', async () => {
    const declined = await order(desk.emma, { approver: 'eric' });
    await (await approvalOf(desk.eric)).press('Decline', { comment: 'Too dear' });
    expect((await desk.emma.get(declined.path)).text).toContain('Declined');
    const cancelled = await (
      await order(desk.emma, { approver: 'eric' })
    ).press('Yes, cancel this order');
    expect(cancelled.text).toContain('Cancelled');
    expect((await desk.eric.get('/approvals')).text).toContain('Nothing waits for you');
  });

  const FINISHING = {
    'its requester': (ticket) => ticket.press('Close ticket'),
    'a technician': (ticket) => desk.tom.submit(ticket.path, 'Send and resolve'),
    'a bulk change': async (ticket) =>
      desk.tom.post('/console/changes', { ids: ticket.id, setStatus: await desk.itemId('Closed') }),
    'the API': async (ticket) =>
      (await apiOf(desk, 'tom'))(`PATCH /tickets/${ticket.id}`, {
        statusId: await desk.itemId('Closed'),
      }),
    async 'a rule'(ticket) {
      const rule = { name: 'Give up', when: 'replied', words: 'never mind', setStatus: 'closed' };
      await desk.maria.submit('/admin/rules/new', 'Save', rule);
      await ticket.press('Send reply', { body: 'Never mind' });
      await desk.mail();
    },
  };

  test.each(Object.keys(FINISHING))('an order ends when %s finishes its ticket', async (way) => {
    const placed = await order(desk.emma, { approver: 'eric' });
    const [ticket, approval] = [await ticketOf(placed), await approvalOf(desk.eric)];
    expect(ticket.text).toContain('Closing this ticket cancels');
    await FINISHING[way](ticket);

    expect((await approval.press('Approve')).errors).toEqual(['This no longer needs a decision']);
    expect((await desk.eric.get(approval.path)).all('main button')).toEqual([]);
    const reopened = await desk.emma.submit(ticket.path, 'Reopen ticket');
    expect(reopened.text.match(/cancelled the order/g)).toHaveLength(1);
    expect((await desk.emma.get(placed.path)).text).toMatch(/Cancelled.*No longer needed/);
    expect((await desk.eric.get('/approvals')).text).toContain('Nothing waits for you');
    expect(await rows('SELECT id FROM ticket WHERE holds <> 0')).toBe(0);
  });

  test('finishing any ticket withdraws its approval, and an order can’t be merged away', async () => {
    const path = await desk.file(desk.emma, 'A second screen');
    await desk.tom.submit(path, 'Ask for approval', { approver: 'eric', question: 'May she?' });
    const done = await desk.tom.submit(path, 'Send and resolve');
    expect(done.text).toMatch(/withdrew the request for approval.*No longer needed from Eric/);

    const placed = await order(desk.emma);
    const other = String(done.id);
    const refused = await desk.tom.post(`${(await ticketOf(placed)).path}/merge`, { other });
    expect(refused.errors.join()).toContain('must keep its number');
    expect((await desk.emma.get(placed.path)).text).toContain('Being prepared');
  });

  test('nobody is their own approver: above the amount it goes to the fallback', async () => {
    await desk.maria.submit('/admin/shop', 'Save', { threshold: '100', fallback: 'tina' });
    expect((await order(desk.eric, { price: '100' })).text).toContain('Being prepared');
    expect((await order(desk.eric, { price: '100.01' })).text).toContain('Waiting for Tina');
    expect((await order(desk.eric, { approver: 'eric' })).text).toContain('Waiting for Tina');
    expect((await desk.tina.get('/console')).text).toContain('Eric Dahl needs your approval');
    expect((await order(desk.tina, { price: '200' })).text).toContain('Waiting for Maria');
    await desk.maria.submit('/admin/shop', 'Save', { threshold: '', fallback: '' });
    expect((await order(desk.maria, { needsApproval: 'on' })).errors.join()).toContain(
      'nobody else',
    );
  });

  test('an approval on any ticket stops its clock', async () => {
    await desk.maria.submit('/admin/service-levels/new', 'Save', { name: 'All', reply: '4 h' });
    const path = await desk.file(desk.emma, 'Admin rights, please');
    const isDue = () =>
      rows(`SELECT id FROM ticket WHERE due_at IS NOT NULL AND id = ${path.split('/')[2]}`);
    const ask = (approver) =>
      desk.tom.submit(path, 'Ask for approval', { approver, question: 'May she?' });
    expect((await ask('emma')).errors.join()).toContain('their own');
    const asked = await ask('eric');
    expect(await isDue()).toBe(0);
    await asked.press('Withdraw');
    expect(await isDue()).toBe(1);
  });

  test('handing out takes from stock or makes an asset, resolves the ticket, and counts as spending', async () => {
    await desk.tom.submit('/assets/new', 'Save', { tag: 'PC-1', model: 'Spare' });
    const placed = await order(desk.emma, { name: 'Laptop', price: '700.25' }, 2);
    const first = await desk.tom.get(placed.path);
    const second = await first.press('Hand out', { tag: 'pc-1' });
    expect((await first.press('Hand out')).status).toBe(409);
    expect((await second.press('Hand out', { tag: 'PC-1' })).errors.join()).toContain('Emma');
    const done = await second.press('Hand out', { tag: 'PC-2', serial: 'S2' });
    expect(done.text).toContain('Delivered');
    expect((await ticketOf(done)).all('.badge')).toContain('Resolved');
    expect((await desk.emma.post(`${placed.path}/cancellation`)).status).toBe(409);
    expect((await desk.emma.get('/assets')).all('.rows a')).toEqual(['PC-1 Spare', 'PC-2 Laptop']);
    expect((await desk.eric.get('/assets')).all('.rows a')).toEqual([]);
    expect((await desk.maria.get('/reports')).text).toMatch(/Spending by category.*1,400.50/s);
  });

  test('staff have a list of the open orders that they work', async () => {
    const placed = await order(desk.emma, { name: 'Webcam' });
    await order(desk.oscar, { name: 'Ladder' });
    const list = await (await desk.tom.get(placed.path)).follow('Orders');
    expect(list.text).toMatch(/Ladder.*for Oscar Berg.*Webcam.*for Emma Clarke/);
    const outside = await desk.oscar.get('/orders');
    expect(outside.text).toContain('Nothing to hand out');
    expect((await outside.follow('My orders')).all('.rows a')).toEqual(['Ladder']);
    await desk.tom.submit(placed.path, 'Hand out');
    expect((await desk.tom.get('/orders')).text).not.toContain('Webcam');
    expect((await desk.emma.get('/orders')).text).toContain('Webcam');
  });

  test('a label opens the form for its asset, and a leaver’s assets are listed for return', async () => {
    const leaver = await desk.add('leaver');
    const asset = await desk.tom.submit('/assets/new', 'Save', {
      tag: 'PR/7 & 8',
      model: 'Printer',
      holder: 'leaver',
    });
    const { pathname, search } = new URL((await asset.follow('Label')).$('.label').attr('href'));
    const ticket = await leaver.submit(pathname + search, 'Add ticket', {
      description: 'It smokes',
    });
    expect(ticket.text).toContain('PR/7 & 8');
    expect((await desk.tom.get(asset.path)).text).toContain('It smokes');
    expect(
      (await desk.tom.submit(ticket.path, 'Add asset', { asset: 'none' })).errors.join(),
    ).toContain('No asset');

    await desk.maria.submit(`/admin/people/${desk.ids.leaver}`, 'Save', { active: [] });
    expect((await desk.tom.get('/assets?view=returns')).all('.rows a')).toEqual([
      'PR/7 & 8 Printer',
    ]);
    const back = await desk.tom.submit(`${asset.path}/edit`, 'Save', { state: 'stock' });
    expect(back.text).toMatch(/History.*In stock.*In use, with/s);
    expect((await desk.tom.get('/assets?view=returns')).all('.rows a')).toEqual([]);
  });
});
