import { expect, test } from 'vitest';
import { MINUTE } from '../../../src/platform/util/time.ts';
import { readers, startDesk } from '../../support/desk.ts';
import { startProvider } from '../../support/oauth.ts';
import { freePort } from '../../support/program.ts';

const add = async (desk, fields) =>
  desk.maria.submit('/admin/mailboxes/new', 'Save', {
    address: 'it@example.com',
    host: '127.0.0.1',
    port: await freePort(),
    ...fields,
  });

test('a secret is never shown again or sent elsewhere, and managers are told once of a failing mailbox', async () => {
  const desk = await startDesk();
  const form = await (await add(desk, { secret: 'hunter2' })).follow('it@example.com');
  expect(form.html + (await desk.maria.get('/admin/audit')).html).not.toContain('hunter2');
  expect((await form.press('Save', { host: 'localhost' })).errors).toEqual([
    'Enter the password or secret',
  ]);
  await form.press('Save', { doneFolder: 'Done' });

  const told = [];
  for (let round = 0; round < 8; round++) {
    desk.advance(MINUTE);
    told.push(...(await desk.mail()));
  }
  expect([readers(told), told[0].text]).toEqual([
    ['maria'],
    expect.stringContaining('ECONNREFUSED'),
  ]);
  expect((await form.press('Yes, remove')).text).toContain('No mailboxes yet');
});

test('SMTP signs in with a mailbox’s OAuth tokens, and each refreshed one is kept', async () => {
  const provider = await startProvider('it@example.com');
  const onAuth = ({ username, accessToken }, _, done) =>
    done(accessToken === provider.token() ? null : new Error('Bad token'), { user: username });
  const desk = await startDesk({
    smtp: { authOptional: false, authMethods: ['XOAUTH2'], onAuth },
    env: ({ smtp }) => ({ SMTP_URL: smtp.url.replace('//', '//it%40example.com@') }),
  });
  const list = await add(desk, { ...provider.fields, active: [] });
  expect((await list.follow('Connect')).notice).toBe('The mailbox is connected.');
  for (let round = 0; round < 3; round++) {
    await desk.file(desk.emma, `Round ${round}`);
    expect(await desk.mail()).toHaveLength(3);
    desk.advance(10 * MINUTE);
  }
  expect(provider.token()).toBe('access-3');
});
