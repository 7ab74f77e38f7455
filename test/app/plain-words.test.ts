import { expect, test } from 'vitest';
import { startDesk, useDesk } from '../support/desk.ts';

const desk = useDesk();

test('a length of time can be written out, but not in days', async () => {
  const typed = {
    name: 'All',
    reply: '1 hour',
    resolve: '2 hours and 30 minutes',
    warn: '30 minutes',
  };
  const refused = await desk.maria.submit('/admin/service-levels/new', 'Save', {
    ...typed,
    resolve: '2 days',
  });
  expect(refused.errors).toEqual([expect.stringContaining('24 hours or one working day')]);
  const saved = await (await refused.press('Save', typed)).follow('All');
  expect(['reply', 'resolve', 'warn'].map((name) => saved.value(name))).toEqual([
    '1 h',
    '2 h 30 min',
    '30 min',
  ]);
});

test('a desk that sends no mail does not claim to have sent any', async () => {
  const quiet = await startDesk({ env: { SMTP_URL: '', SIGN_UP_DOMAINS: 'example.com' } });
  const person = { firstName: 'Nia', lastName: 'Cole', login: 'nia', email: 'nia@example.com' };
  const email = { email: 'new@example.com' };
  const pages = [
    await quiet.maria.submit('/admin/people/new', 'Save', person),
    await quiet.stranger().post('/password', email),
    await quiet.stranger().post('/sign-up', email),
    await quiet.emma.submit('/profile', 'Save', email),
  ];
  for (const { notice } of pages) expect(notice).toContain('waits in the outbox');
  expect((await desk.maria.submit('/admin/people/new', 'Save', person)).notice).toContain(
    'on its way',
  );
});
