import { beforeEach, describe, expect, test } from 'vitest';
import { DAY, MINUTE } from '../../../src/platform/util/time.ts';
import { apiOf } from '../../support/api.ts';
import { mailTo, numberOf, readers, startDesk, useDesk } from '../../support/desk.ts';
import { answer, postOffice } from '../../support/mail.ts';

const OPTIONS = { env: { SESSION_HOURS: '2160' }, at: '2031-01-06T12:00Z' };
const STATUSES = '/admin/lists/statuses';

/** Emma's ticket, with Eric copied in, closed some days ago. */
async function closed(desk, days, fields = {}) {
  const path = await desk.file(desk.emma, 'Printer jams\nin tray two', fields);
  await desk.emma.submit(path, 'Copy in', { copy: 'eric' });
  await desk.tom.submit(path, 'Add note', { kind: 'note', body: 'Zq8note', tags: 'zq8tag' });
  await desk.emma.submit(path, 'Close ticket');
  desk.advance(days * DAY);
  await desk.mail();
  return path;
}

const statusOf = async (desk, path) => (await desk.maria.get(path)).value('statusId');

describe('on a new desk', () => {
  let desk;
  beforeEach(async () => {
    desk = await startDesk(OPTIONS);
  });

  test('an answer reopens a ticket for 30 days', async () => {
    const path = await closed(desk, 29);
    const page = await desk.emma.get(path);
    expect(page.text).toContain('Replying opens it again');
    expect((await page.press('Send reply', { body: 'Again' })).path).toBe(path);
    expect(await statusOf(desk, path)).toBe('In progress');
  });

  test('a later one starts a linked ticket, as the page says beforehand', async () => {
    const path = await closed(desk, 30, { categoryId: 'Hardware' });
    const page = await desk.emma.get(path);
    expect(page.text).toContain('starts a new ticket');
    expect(page.text).not.toContain('Replying opens it again');
    const upload = new File(['log'], 'jam.txt');
    const next = await page.press('Send reply', { body: 'It is back', upload });
    expect(readers(await desk.mail())).toEqual(['emma', 'eric', 'tina', 'tom']);

    const [old, made] = [await desk.tom.get(path), await desk.tom.get(next.path)];
    expect([old.value('statusId'), made.value('statusId')]).toEqual(['Closed', 'New']);
    expect([made.all('h1')[0], made.value('categoryId')]).toEqual(['Printer jams', 'Hardware']);
    expect(made.text).toMatch(/It is back.*jam\.txt/);
    expect(made.all('.timeline').join() + made.value('tags')).not.toMatch(/zq8|tray two/i);
    expect(old.all('.timeline').join()).not.toContain('It is back');
    expect(old.all('.chips a')).toEqual([`#${next.id} Printer jams`]);
    expect(made.all('.chips a')).toEqual([`#${old.id} Printer jams`]);
    expect((await desk.emma.get(path)).text).toContain(`followed this up in ticket ${next.id}`);
    expect(next.text).toContain(`to follow up ticket ${old.id}`);
  });

  test('someone copied in gets a ticket of their own, and later answers join it', async () => {
    const path = await closed(desk, 31);
    const next = await desk.eric.submit(path, 'Send reply', { body: 'Mine jams too' });
    expect([next.all('h1')[0], next.all('.facts dd')[0], next.all('.chips li')]).toEqual([
      'Mine jams too',
      'Eric Dahl',
      ['Emma Clarke'],
    ]);
    const page = await desk.emma.get(path);
    expect(page.text).toContain(`goes to its follow-up, ticket ${next.id}`);
    const joined = await page.press('Send reply', { body: 'So it does' });
    expect([joined.path, joined.all('.reply .text')]).toEqual([next.path, ['So it does']]);
  });

  test('someone who can’t see the follow-up is not led to it', async () => {
    const path = await closed(desk, 31);
    const next = await desk.emma.submit(path, 'Send reply', { body: 'Private now' });
    await next.press('Stop copying Eric Dahl');
    const own = await desk.eric.submit(path, 'Send reply', { body: 'And me' });
    expect([own.status, own.id]).toEqual([200, next.id + 1]);
  });

  test('a follow-up is reopened in its turn, and then followed up itself', async () => {
    const path = await closed(desk, 31);
    const second = await desk.emma.submit(path, 'Reopen ticket');
    expect(second.text).toContain(`Please look at ticket ${numberOf(path)} again.`);
    await second.press('Close ticket');
    expect((await desk.emma.submit(path, 'Reopen ticket')).path).toBe(second.path);
    expect(await statusOf(desk, second.path)).toBe('In progress');

    await desk.emma.submit(second.path, 'Close ticket');
    desk.advance(31 * DAY);
    const third = await desk.emma.submit(path, 'Send reply', { body: 'Third' });
    expect(third.id).toBe(second.id + 1);
    expect((await desk.emma.submit(path, 'Send reply', { body: 'More' })).path).toBe(third.path);
  });

  test('a form that is sent twice, and answers that arrive together, make one ticket', async () => {
    const path = await closed(desk, 31);
    const [hers, his] = [await desk.emma.get(path), await desk.eric.get(path)];
    const send = (page, body) => page.press('Send reply', { body });
    const pages = await Promise.all([send(hers, 'One'), send(hers, 'One'), send(his, 'Two')]);
    pages.push(await send(hers, 'One'), await send(his, 'Two'));
    expect(new Set(pages.map(({ id }) => id))).toEqual(new Set([numberOf(path) + 1]));
    expect(pages.at(-1).all('.message .text').sort()).toEqual(['One', 'Two']);
  });

  test('technicians write on the old ticket, which does not start its days again', async () => {
    const path = await closed(desk, 31);
    await desk.maria.submit(STATUSES, 'Add', { name: 'Archived', state: 'closed' });
    for (const fields of [{ kind: 'note' }, { statusId: 'Archived' }]) {
      const page = await desk.tom.submit(path, 'Send reply', { body: 'For the record', ...fields });
      expect(page.path).toBe(path);
    }
    expect((await desk.emma.get(path)).text).toContain('starts a new ticket');
    expect((await desk.tom.submit(path, 'Reopen ticket')).value('statusId')).toBe('In progress');
  });

  test('the days count from when a rule closed it, not from its resolution', async () => {
    const path = await desk.file(desk.emma, 'Resolved first');
    await desk.tom.submit(path, 'Send and resolve');
    desk.advance(7 * DAY + MINUTE);
    await desk.mail();
    desk.advance(29 * DAY);
    expect(await statusOf(desk, path)).toBe('Closed');
    expect((await desk.emma.get(path)).text).not.toContain('starts a new ticket');
    desk.advance(DAY);
    expect((await desk.emma.get(path)).text).toContain('starts a new ticket');
  });
});

test('the API answers as before, and says where the words went', async () => {
  const desk = await startDesk(OPTIONS);
  const [first, second] = [numberOf(await closed(desk, 0)), numberOf(await closed(desk, 31))];
  const [emma, tom] = [await apiOf(desk, 'emma'), await apiOf(desk, 'tom')];
  const comment = (api, body, headers) => api(`POST /tickets/${first}/comments`, body, headers);
  expect((await comment(tom, { body: 'Noted', internal: true })).body.ticketId).toBe(first);
  expect((await comment(emma, { body: 'Sly', internal: true })).status).toBe(403);

  const { status, body } = await comment(emma, { body: 'Back' }, { 'Idempotency-Key': 'k' });
  expect([status, body.body, body.ticketId]).toEqual([201, 'Back', 3]);
  expect((await comment(emma, { body: 'More' })).body.ticketId).toBe(3);
  expect((await emma('GET /tickets/3')).body).toMatchObject({
    followUpOf: first,
    description: 'Back',
    comments: [{ body: 'More' }],
  });

  expect((await emma(`PATCH /tickets/${second}`, { open: true, subject: 'x' })).status).toBe(403);
  for (let time = 0; time < 2; time++) {
    const reopened = await emma(`PATCH /tickets/${second}`, { open: true });
    expect(reopened.body).toMatchObject({ id: 4, state: 'new', followUpOf: second });
  }
});

test('a manager sets the days, or none, and the audit log says so', async () => {
  const desk = await startDesk(OPTIONS);
  const path = await closed(desk, 5);
  expect((await desk.maria.get(STATUSES)).value('followUpDays')).toBe('30');
  const save = (followUpDays) => desk.maria.submit(STATUSES, 'Save', { followUpDays });
  for (const bad of ['-1', '1.5', 'soon', '3651'])
    expect((await save(bad)).errors).toEqual([expect.stringContaining('from 0 to 3,650')]);
  expect((await desk.tom.post('/admin/follow-ups', { followUpDays: '1' })).status).toBe(403);

  await save('5');
  expect((await desk.emma.get(path)).text).toContain('starts a new ticket');
  await save('');
  desk.advance(60 * DAY);
  expect((await desk.emma.submit(path, 'Send reply', { body: 'Late' })).path).toBe(path);
  expect((await desk.maria.get('/admin/audit')).text).toMatch(/Days: 5 → never.*Days: 30 → 5/);
});

describe('someone copied in', () => {
  const desk = useDesk();

  async function shared() {
    const path = await desk.file(desk.emma, 'Shared');
    await desk.emma.submit(path, 'Copy in', { copy: 'eric' });
    await desk.mail();
    return path;
  }

  test('closes and reopens a ticket, on its page and through the API', async () => {
    const path = await shared();
    await desk.eric.submit(path, 'Close ticket');
    expect([await statusOf(desk, path), readers(await desk.mail())]).toEqual(['Closed', ['emma']]);
    await desk.eric.submit(path, 'Reopen ticket');
    expect(await statusOf(desk, path)).toBe('In progress');
    const api = await apiOf(desk, 'eric');
    expect((await api(`PATCH ${path}`, { open: false })).body.state).toBe('closed');
    expect((await api(`PATCH ${path}`, { open: true })).body.state).toBe('open');
  });

  test('can’t end the requester’s approval by closing', async () => {
    const path = await shared();
    await desk.tom.post(`${path}/approvals`, { approver: 'maria', question: 'May she?' });
    expect((await desk.eric.get(path)).all('button')).not.toContain('Close ticket');
    const refused = await desk.eric.post(`${path}/closure`);
    expect([refused.status, refused.text]).toEqual([
      403,
      expect.stringContaining('still waiting for'),
    ]);
    expect((await desk.emma.submit(path, 'Close ticket')).notice).toBe('Ticket closed.');
  });
});

describe('by mail', () => {
  const desk = useDesk(OPTIONS);

  /** The mails that said that Tom had closed it, 31 days ago. */
  async function closing(path) {
    await desk.mail();
    await desk.tom.submit(path, 'Save changes', { statusId: 'Closed' });
    const mails = await desk.mail();
    desk.advance(31 * DAY);
    desk.tom = await desk.signIn('tom');
    await desk.mail();
    return mails;
  }

  test('the old requester is told, unless the mail went to her too', async () => {
    const paths = [await desk.file(desk.emma, 'One'), await desk.file(desk.emma, 'Two')];
    const told = [];
    for (const [at, cc] of [undefined, 'emma@example.com'].entries()) {
      await desk.tom.submit(paths[at], 'Copy in', { copy: 'eric' });
      const [mail] = mailTo(await closing(paths[at]), 'eric');
      await postOffice(desk).take(answer(mail, 'eric@example.com', 'Mine too', { cc }));
      told.push(readers(await desk.mail()));
    }
    expect(told).toEqual([
      ['emma', 'eric', 'tina', 'tom'],
      ['eric', 'tina', 'tom'],
    ]);
  });

  test('it keeps the contact address that the requester wrote from', async () => {
    const emma = await desk.signIn('emma');
    const path = await desk.file(emma, 'Locked out', { email: 'home@example.com' });
    const [mail] = mailTo(await closing(path), 'home');
    await postOffice(desk).take(answer(mail, 'home@example.com', 'Still'));
    expect(readers(await desk.mail())).toEqual(['home', 'tina', 'tom']);
  });

  test('a machine starts only one', async () => {
    await (await desk.signIn('maria')).submit(STATUSES, 'Save', { followUpDays: '0' });
    let path = await desk.file(await desk.signIn('emma'), 'Disk full');
    const outcomes = [];
    for (let round = 0; round < 2; round++) {
      await desk.mail();
      await desk.tom.submit(path, 'Save changes', { statusId: 'Closed' });
      const [mail] = mailTo(await desk.mail(), 'emma');
      const headers = { 'Auto-Submitted': 'auto-generated' };
      const taken = await postOffice(desk).take(
        answer(mail, 'emma@example.com', 'Noted', { headers }),
      );
      outcomes.push(taken.outcome);
      path = `/tickets/${taken.ticketId}`;
    }
    expect(outcomes).toEqual(['created', 'appended']);
    expect((await desk.tom.get(path)).value('statusId')).toBe('Closed');
  });
});
