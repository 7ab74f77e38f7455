import { TOTP } from 'otpauth';
import { beforeEach, describe, expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../../src/platform/util/time.ts';
import { PASSWORD, readers, useDesk } from '../../support/desk.ts';

const desk = useDesk({ env: { SIGN_UP_DOMAINS: 'Example.com' }, at: '2031-07-01T12:00:10Z' });
beforeEach(() => desk.mail());

const NEW = 'a brand new password';
const attempt = (login, password) =>
  desk.stranger().submit('/login', 'Sign in', { login, password });
const mailedLink = async () => (await desk.mail())[0].text.match(/http\S+/)[0];
const recover = (email) => desk.stranger().submit('/password', 'Send me a link', { email });
const setPassword = (link) => desk.stranger().submit(link, 'Set the password', { password: NEW });

test('an invitation lets a colleague choose a password, and managers never see its link', async () => {
  await desk.maria.submit('/admin/people/new', 'Save', {
    login: 'nina',
    firstName: 'Nina',
    email: 'nina@example.com',
  });
  const link = await mailedLink();
  expect((await (await desk.maria.get('/admin/outbox')).follow('Invitation')).text).toContain(
    'token=…',
  );
  expect((await setPassword(link)).notice).toBe('Your password is set. Sign in as nina.');
  expect((await attempt('nina', NEW)).path).toBe('/my');
});

describe('recovery', () => {
  test('answers alike for every address, with the same work', async () => {
    const seen = [];
    for (const email of ['Eric@example.com', 'ghost@example.com']) {
      desk.watch.calls.length = 0;
      seen.push([(await recover(email)).notice.replace(email, ''), ...desk.watch.calls]);
    }
    expect(seen[0]).toEqual(seen[1]);
    expect(readers(await desk.mail())).toEqual(['Eric']);
  });

  test('has a link that survives a scanner, works once, and ends sessions and a pause', async () => {
    const session = await desk.add('lost');
    for (const guess of 'abcdef') await attempt('lost', guess);
    await recover('lost@example.com');
    const link = await mailedLink();
    const form = await desk.stranger().get(link);
    await setPassword(link);
    expect((await form.press('Set the password', { password: 'yet another one' })).status).toBe(
      404,
    );
    expect([(await session.get('/')).path, (await attempt('lost', NEW)).path]).toEqual([
      '/login',
      '/my',
    ]);
  });

  test('has a link that expires, and can’t flood an address', async () => {
    await recover('emma@example.com');
    const link = await mailedLink();
    desk.advance(HOUR);
    expect((await desk.stranger().get(link)).text).toContain('expired');
    for (let count = 0; count < 5; count++) await recover('flood@example.com');
    expect((await recover('flood@example.com')).status).toBe(429);
  });
});

test('sign-up is for listed domains, confirmed by mail', async () => {
  const signUp = (email) => desk.stranger().submit('/sign-up', 'Send me a link', { email });
  expect((await signUp('x@notexample.com')).errors).toEqual(['Use an address at example.com']);
  await signUp('Sam@example.com');
  const link = await mailedLink();
  const page = await desk.stranger().submit(link, 'Create the account', {
    firstName: 'Sam',
    password: NEW,
    role: 'manager',
    email: 'x@y',
  });
  expect([page.path, page.notice]).toEqual(['/my', 'Welcome. Your login is sam@example.com.']);
  expect((await page.visitor.get('/admin')).status).toBe(403);
  expect((await desk.stranger().get(link)).status).toBe(404);
  await signUp('sam@example.com');
  expect(await mailedLink()).toContain('/password/new');
});

test('changing a password needs the old one, and ends other sessions', async () => {
  const [here, elsewhere] = [await desk.add('changer'), await desk.signIn('changer')];
  const change = (oldPassword) =>
    here.submit('/profile/security', 'Change password', { oldPassword, password: NEW });
  expect((await change('wrong')).errors).toEqual(['That is not your current password']);
  expect((await change(PASSWORD)).path).toBe('/profile/security');
  expect([(await elsewhere.get('/')).path, (await attempt('changer', NEW)).path]).toEqual([
    '/login',
    '/my',
  ]);
});

describe('two-step sign-in', () => {
  async function enrolled(login) {
    const page = await (await desk.add(login)).get('/profile/security');
    const totp = new TOTP({ secret: page.all('.secret')[0] });
    const code = () => totp.generate({ timestamp: desk.services.now().getTime() });
    expect(
      (await page.press('Turn on', { code: 'abcdef', currentPassword: PASSWORD })).status,
    ).toBe(422);
    const codes = (await page.press('Turn on', { code: code(), currentPassword: PASSWORD }))
      .all('.secret')[0]
      .split(' ');
    desk.advance(MINUTE);
    const enter = async (typed, password = PASSWORD) =>
      (await attempt(login, password)).press('Sign in', { code: typed });
    return { code, codes, enter, visitor: page.visitor };
  }

  test('asks for a code, and takes each once', async () => {
    const { code, codes, enter, visitor } = await enrolled('careful');
    expect((await (await attempt('careful', PASSWORD)).visitor.get('/my')).path).toBe(
      '/login?next=%2Fmy',
    );
    const statuses = [];
    for (const typed of [code(), code(), codes[3].toUpperCase(), codes[3]])
      statuses.push((await enter(typed)).status);
    expect(statuses).toEqual([200, 401, 200, 401]);
    await visitor.submit('/profile/security', 'Turn off', { currentPassword: PASSWORD });
    expect((await attempt('careful', PASSWORD)).path).toBe('/my');
  });

  test('can’t be guessed, or skipped by recovery; a manager can turn it off', async () => {
    const { code, enter } = await enrolled('guarded');
    for (const guess of '12345') await enter(guess.repeat(6));
    await recover('guarded@example.com');
    await setPassword(await mailedLink());
    expect((await enter(code(), NEW)).status).toBe(429);
    await desk.maria.submit(`/admin/people/${desk.ids.guarded}`, 'Save', { resetTwoStep: 'on' });
    expect((await attempt('guarded', NEW)).path).toBe('/my');
  });
});

test('the profile sets name, time zone and which mail comes', async () => {
  const fields = {
    lastName: 'Ørsted',
    email: 'stolen@example.com',
    timeZone: 'Asia/Tokyo',
    street: '1 Quay',
    mail: ['resolved'],
  };
  const page = await desk.emma.submit('/profile', 'Save', fields);
  expect(['lastName', 'email', 'street'].map((name) => page.value(name))).toEqual([
    'Ørsted',
    'emma@example.com',
    '1 Quay',
  ]);
  const path = await desk.file(desk.emma, 'Quietly');
  expect((await desk.emma.get(path)).all('.facts dd').at(-1)).toContain('GMT+9');
  await desk.tom.submit(path, 'Send and resolve');
  expect(readers(await desk.mail())).toEqual(['emma', 'tina', 'tom']);
  expect((await desk.emma.submit('/profile', 'Save', { timeZone: 'Mars' })).errors).toEqual([
    'Choose a time zone from the list',
  ]);
});

test('a token is shown once, and works until it is revoked', async () => {
  const [token] = (await desk.tom.submit('/profile/tokens', 'Make token', { name: 'Script' })).all(
    '.secret',
  );
  const me = () => desk.stranger({ Authorization: `Bearer ${token}` }).get('/api/v1/me');
  expect((await me()).json.login).toBe('tom');
  expect(
    (await desk.tom.get('/profile/tokens')).html +
      JSON.stringify(await desk.storage.query('SELECT * FROM api_token')),
  ).not.toContain(token);
  await desk.tina.post('/profile/tokens/1/revocation');
  expect((await me()).status).toBe(200);
  await desk.tom.submit('/profile/tokens', 'Yes, revoke');
  expect((await me()).status).toBe(401);
});
