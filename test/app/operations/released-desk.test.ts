import { TOTP } from 'otpauth';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { receive } from '../../../src/channels/inbound/receiving.ts';
import { DAY, MINUTE } from '../../../src/platform/util/time.ts';
import { openings, RELEASES } from '../../released/released.ts';
import { mailTo, numberOf, useDesk } from '../../support/desk.ts';
import { answer } from '../../support/mail.ts';
import { look } from '../../support/pictures.ts';

const cases = RELEASES.flatMap((release) =>
  openings.map(({ name, open }) => [release.name, name, release, open]),
);

describe.each(cases)('release %s, from %s', (_release, _opening, release, open) => {
  const { facts } = release;
  let storage, maria, tom, emma;
  beforeAll(async () => {
    storage = await open(release);
  });
  afterAll(() => storage?.remove());
  const desk = useDesk(() => ({ storage, cast: false, at: facts.stoppedAt, env: facts.settings }));
  beforeAll(async () => {
    [maria, tom, emma] = await Promise.all(['maria', 'tom', 'emma'].map((one) => desk.signIn(one)));
  });

  const api = (path, token = facts.token, options = {}) =>
    desk.stranger({ authorization: `Bearer ${token}` }).request(`/api/v1${path}`, options);

  test('mail that was unsent goes out, once, and nothing else is sent again', async () => {
    desk.advance(15 * MINUTE);
    const mails = (await desk.mail()).filter(({ subject }) => subject.includes('[#'));
    expect(mails.map(({ recipients }) => recipients)).toEqual([['eric@example.com']]);
    expect(mails[0].text).toMatch(/Written while mail was down[^]*Ring 4357 — 谢谢/);
  });

  test('a session, both second steps and a password link still work', async () => {
    const browser = Object.assign(desk.stranger(), { cookies: new Map(facts.cookies) });
    expect((await browser.get('/my')).text).toContain('Scanner jams');

    const totp = new TOTP({ secret: facts.totpSecret });
    for (const code of [
      totp.generate({ timestamp: +desk.services.now() }),
      ...facts.recoveryCodes,
    ]) {
      const asked = await desk
        .stranger()
        .submit('/login', 'Sign in', { login: 'olga', password: facts.password });
      expect((await asked.press('Sign in', { code })).path).toBe('/my');
    }
    const password = 'another good password';
    await desk.stranger().submit(facts.passwordLink, 'Set the password', { password });
    expect((await (await desk.signIn('eric', password)).get('/cart')).text).toContain('Laptop');
  });

  test('tokens keep their rights, and a repeated call files nothing twice', async () => {
    expect((await api('/tickets', facts.token, facts.apiCall)).json.id).toBe(facts.apiTicketId);
    expect((await api(facts.answered, facts.readOnlyToken)).json.subject).toBe('Scanner jams');
    const writing = { method: 'POST', body: facts.apiCall.body };
    expect((await api('/tickets', facts.readOnlyToken, writing)).status).toBe(403);
  });

  test.each([
    ['requester', 'Emma Clarke', false],
    ['follower', 'Eric Dahl', false],
    ['technician', 'Tom Okafor', false],
    ['note', 'Tom Okafor', true],
  ])(
    'old mail is answered by its headers, or its subject alone: %s',
    async (kind, name, internal) => {
      const sent = facts.sent[kind];
      const ways = {
        headers: { subject: 'Hello' },
        subject: { inReplyTo: undefined, references: undefined },
      };
      for (const [way, more] of Object.entries(ways)) {
        const body = `Answer to the ${kind} mail by ${way}`;
        expect(await receive(desk.services, await answer(sent, sent.to, body, more))).toMatchObject(
          {
            outcome: 'appended',
            ticketId: numberOf(facts.answered),
          },
        );
        expect((await api(facts.answered)).json.comments).toContainEqual(
          expect.objectContaining({ body, internal }),
        );
        const messages = (await tom.get(facts.answered)).all('.message');
        expect(messages.find((text) => text.includes(body))).toContain(name);
      }
    },
  );

  test('the old rating link rates its ticket', async () => {
    await desk.stranger().submit(facts.ratingLink, 'Send rating', { body: 'Quick' });
    expect((await tom.get(facts.rated)).text).toContain('rated the help 4 of 5');
  });

  test('held mail is released, and automatic mail is still there', async () => {
    const released = await maria.submit('/admin/held-mail', 'Release');
    const [id] = /\d+/.exec(released.notice);
    expect((await api(`/tickets/${id}`)).json.description).toBe('Счёт is attached');
    expect((await maria.get('/admin/held-mail?kind=automatic')).text).toContain('Disk 91% full');
  });

  test('files, fields and words in other scripts are shown and found', async () => {
    const page = await tom.get(facts.foreign);
    expect(page.text).toContain('Принтер сломался 打印机坏了 الطابعة 🖨️');
    expect(page.all('option[selected]')).toEqual(
      expect.arrayContaining(['Синий', 'With the supplier']),
    );
    const [picture, log] = (await api(facts.foreign)).json.attachments;
    expect((await look((await tom.get(`/files/${picture.id}`)).bytes)).corners).toBe('RGBW');
    expect((await tom.get(`/files/${log.id}`)).html).toBe('строка 1\r\n');
    for (const word of ['принтер', '打印机', 'الطابعة'])
      expect((await tom.get(`/search?q=${word}`)).text).toContain('сломался');
    expect((await tom.get('/people?q=ольга')).text).toContain('田中');
  });

  test('each page shows what was stored', async () => {
    const shown = {
      [facts.merged]: 'Wi-Fi drops',
      [facts.problem]: 'A new disk is on its way',
      [facts.article]: 'Hold the button for ten seconds',
      [facts.post]: 'Καλά νέα',
      [facts.album]: 'Cables',
      [facts.order]: '1 High St',
      [facts.asset]: 'Принтер',
      '/console': 'Finished work',
      '/canned': 'Restart',
      '/admin/calendars/1': '2031-12-25 Christmas',
      '/admin/service-levels': 'Usual',
      '/admin/webhooks': 'Chat',
      '/admin/rules': 'call Chat',
      '/admin/mailboxes': 'help@example.com',
      '/admin/lists/locations': 'Αθήνα',
    };
    for (const [path, words] of Object.entries(shown)) {
      const page = await maria.get(path);
      expect([path, page.status, page.html.includes(words)]).toEqual([path, 200, true]);
    }
  });

  test('the approval can be decided', async () => {
    await maria.submit(facts.approval, 'Approve', { comment: 'Fine by me' });
    expect((await emma.get(facts.order)).text).toMatch(/approved/i);
  });

  test('a new ticket meets the rule and the service level, and is told of', async () => {
    const path = await desk.file(emma, 'Из сервера идёт дым');
    expect(numberOf(path)).toBeGreaterThan(numberOf(facts.unsent));
    expect(mailTo(await desk.mail(), 'emma').at(-1).subject).toContain('дым');
    const page = await tom.get(path);
    expect([page.value('priorityId'), page.value('tags')]).toEqual(['Urgent', 'fire']);
    const [{ due_at: due }] = await storage.query(
      `SELECT due_at FROM ticket WHERE id = ${page.id}`,
    );
    expect(Number(due)).toBeGreaterThan(+desk.services.now());
  });

  test('the recurring ticket is filed on its day', async () => {
    desk.advance(4 * DAY);
    await desk.mail();
    const subjects = (await api('/tickets')).json.items.map(({ subject }) => subject);
    expect(subjects.filter((subject) => subject === 'Test the backup')).toHaveLength(1);
  });
});
