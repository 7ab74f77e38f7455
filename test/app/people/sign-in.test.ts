import { describe, expect, test } from 'vitest';
import { checkPassword, hashPassword } from '../../../src/people/profiles/passwords.ts';
import { HOUR, MINUTE } from '../../../src/platform/util/time.ts';
import { PASSWORD, startDesk, useDesk } from '../../support/desk.ts';

const desk = useDesk();
const attempt = (login, password, path = '/login') =>
  desk.stranger().submit(path, 'Sign in', { login, password });

test('returns to the page asked for, but never to another site', async () => {
  expect((await attempt(' TOM ', PASSWORD, '/console?view=mine')).path).toBe('/console?view=mine');
  for (const next of ['//127.0.0.1:1', '/\\127.0.0.1:1', 'http://127.0.0.1:1', '/\t/127.0.0.1:1']) {
    const page = await desk
      .stranger()
      .post('/login', { login: 'tom', password: PASSWORD, next }, { follow: false });
    expect(page.headers.get('location')).toBe('/');
  }
});

test('says the same for a wrong password and an unknown login, and never echoes a password', async () => {
  const pages = [
    await attempt('eric', 'not-my-password'),
    await attempt('ghost', 'not-my-password'),
  ];
  for (const page of pages) {
    expect([page.status, ...page.errors]).toEqual([401, 'That login and password don’t match']);
    expect(page.html).not.toContain('not-my-password');
  }
});

test('takes no password from the address', async () => {
  const page = await desk.stranger().post(`/login?password=${PASSWORD}`, { login: 'tom' });
  expect(page.errors).toEqual(['Enter your password']);
});

test('hashes are salted', async () => {
  const [first, second] = [await hashPassword('é secret'), await hashPassword('é secret')];
  expect(first).not.toBe(second);
  expect([
    await checkPassword('e\u0301 secret', first),
    await checkPassword('e secret', first),
  ]).toEqual([true, false]);
});

test('pauses an account after five wrong passwords, even ones sent together', async () => {
  await desk.add('target');
  const guesses = await Promise.all([...'abcdefgh'].map((guess) => attempt('target', guess)));
  expect(guesses.map(({ status }) => status).sort()).toEqual([
    401, 401, 401, 401, 401, 429, 429, 429,
  ]);
  expect((await attempt('Target', PASSWORD)).errors).toEqual([
    'Too many wrong attempts. Try again in 10 minutes',
  ]);
  desk.advance(10 * MINUTE);
  const together = await Promise.all([...'abcdefgh'].map(() => attempt('target', PASSWORD)));
  expect(together.map(({ path }) => path)).toEqual(Array(8).fill('/my'));
});

test('people who sign in at the same moment each become themselves', async () => {
  const pages = await Promise.all(
    ['emma', 'tom', 'ghost', 'maria'].map((login) => attempt(login, PASSWORD)),
  );
  expect(pages.map((page) => page.all('.account .person > :last-child'))).toEqual([
    ['Emma Clarke'],
    ['Tom Okafor'],
    [],
    ['Maria Santos'],
  ]);
});

test('signing in makes a new session, and signing out ends it', async () => {
  const visitor = await desk.signIn('emma');
  const copy = () => Object.assign(desk.stranger(), { cookies: new Map(visitor.cookies) });
  const earlier = copy();
  await visitor.post('/login', { login: 'tom', password: PASSWORD });
  const later = copy();
  expect([(await earlier.get('/')).path, (await later.get('/')).path]).toEqual([
    '/login',
    '/console',
  ]);
  await visitor.submit('/my', 'Sign out');
  expect((await later.get('/')).path).toBe('/login');
});

test('a new role and a deactivation count from the next request', async () => {
  const visitor = await desk.add('mover');
  const edit = (fields) => desk.maria.submit(`/admin/people/${desk.ids.mover}`, 'Save', fields);
  await edit({ role: 'manager' });
  expect((await visitor.get('/admin')).status).toBe(200);
  await edit({ role: 'employee' });
  expect((await visitor.get('/admin')).status).toBe(403);
  await edit({ active: [] });
  expect((await visitor.get('/')).path).toBe('/login');
  expect((await attempt('mover', PASSWORD)).status).toBe(401);
  await edit({ active: 'on' });
  expect((await visitor.get('/')).path).toBe('/login');
});

describe('forged forms', () => {
  test('are refused without a token, with another’s, or from another site', async () => {
    const fields = { description: 'Forged ticket' };
    const pages = [
      await desk.emma.post('/tickets', { ...fields, _csrf: '' }),
      await desk.emma.post('/tickets', { ...fields, _csrf: await desk.eric.token() }),
      await desk.emma.post('/tickets', fields, { headers: { 'Sec-Fetch-Site': 'cross-site' } }),
    ];
    expect(pages.map(({ status }) => status)).toEqual([403, 403, 403]);
    expect(pages[0].all('main button')).toEqual([]);
    expect((await desk.emma.get('/my')).text).not.toContain('Forged');
  });

  test('include one that was opened by the browser’s previous user', async () => {
    const visitor = await desk.signIn('emma');
    const form = await visitor.get('/tickets/new');
    await visitor.post('/login', { login: 'eric', password: PASSWORD });
    expect((await form.press('Add ticket', { description: 'Whose is this' })).status).toBe(403);
  });
});

test('pages carry a strict policy, and cookies are out of scripts’ reach', async () => {
  const { headers } = await desk.stranger().get('/login');
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'self';/);
  expect(headers.get('content-security-policy')).not.toContain('unsafe');
  expect(headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
});

describe('an expired sign-in', () => {
  async function expiredReply() {
    const visitor = await desk.signIn('tom');
    const page = await visitor.get(await desk.file(visitor, 'Long job'));
    desk.advance(13 * HOUR);
    return {
      path: page.path,
      login: await page.press('Add note', { body: 'An hour of typing', kind: 'note' }),
    };
  }

  test('gives the typed text back, unsent', async () => {
    const { path, login } = await expiredReply();
    expect(login.text).toContain('What you typed is safe');
    const retry = await login.press('Sign in', { login: 'tom', password: 'oops' });
    const page = await retry.press('Sign in', { password: PASSWORD });
    expect([page.path, page.value('body'), page.value('kind')]).toEqual([
      path,
      'An hour of typing',
      'note',
    ]);
    expect((await page.press('Add note')).all('.note .text')).toEqual(['An hour of typing']);
  });

  test('gives it to nobody else', async () => {
    const { path, login } = await expiredReply();
    const page = await login.press('Sign in', { login: 'tina', password: PASSWORD });
    expect([page.path, page.value('body')]).toEqual([path, '']);
  });

  test('does not happen to someone who keeps working', async () => {
    const visitor = await desk.signIn('emma');
    for (let step = 0; step < 3; step++) {
      desk.advance(8 * HOUR);
      expect((await visitor.get('/my')).path).toBe('/my');
    }
    await desk.mail();
    expect(await desk.storage.query('SELECT person_id FROM session')).toEqual([
      { person_id: desk.ids.emma },
    ]);
  });
});

test('works under a sub-path behind TLS', async () => {
  const hosted = await startDesk({ env: { BASE_URL: 'https://intranet.example/help/' } });
  const page = await hosted.tom.get(await hosted.file(hosted.emma, 'Under a path'));
  const addresses = page.html.match(/(?<=(href|src|action)=")\/[^"]*/g);
  expect(addresses.filter((address) => !address.startsWith('/help/'))).toEqual([]);
  expect((await hosted.tom.get(page.$('link[rel=stylesheet]').attr('href'))).status).toBe(200);
  expect((await hosted.stranger().get('/help/login')).headers.get('set-cookie')).toMatch(
    /Path=\/help;.*Secure/,
  );
  expect((await hosted.mail())[0].text).toContain('https://intranet.example/help/tickets/1');
  expect((await hosted.tom.get('/')).path).toBe('/help/console');
});
