import { expect, test } from 'vitest';
import { fillDesk } from '../../src/demo/desk.ts';
import { hashPassword } from '../../src/people/passwords.ts';
import { DAY } from '../../src/time.ts';
import { PASSWORD, startDesk } from '../support/desk.ts';

test('the demo shows the whole product, and mails nobody however long it is left', async () => {
  const desk = await startDesk({ cast: false, at: '2031-03-12T11:00Z' });
  await fillDesk(desk.services, await hashPassword(PASSWORD), 40);
  const [technician, manager] = [await desk.signIn('technician'), await desk.signIn('manager')];

  for (const visitor of [technician, manager]) {
    const page = await visitor.get('/console?view=open');
    const unread = page.all('tbody tr').filter((row) => row.includes('Unread'));
    expect([page.all('td.subject').length, unread.length]).toEqual([8, 2]);
    expect(page.all('.due').join()).toContain('left');
  }
  const own = await (await desk.signIn('employee')).get('/my');
  expect(own.all('.rows li').filter((row) => /Closed|Resolved/.test(row))).not.toEqual([]);
  expect(own.all('.rows li').filter((row) => /Unread.*(Closed|Resolved)/s.test(row))).toEqual([]);
  expect((await technician.get('/canned')).text).toContain('Ask for a screenshot');
  expect((await technician.get('/albums/1')).all('.gallery li')).toHaveLength(2);
  expect((await manager.get('/console')).text).toContain('needs your approval');
  expect((await manager.get('/orders/1')).text).toContain('Waiting for you');
  expect((await technician.get('/orders/2')).text).toMatch(/Being prepared.*Hand out/s);
  expect(await desk.storage.query('SELECT id FROM ticket')).toHaveLength(40);

  desk.advance(30 * DAY);
  expect([...(await desk.mail()), ...(await desk.mail())]).toEqual([]);
});
