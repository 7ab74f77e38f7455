/** The people, and what a manager sets up. */
import { TOTP } from 'otpauth';
import { freePort } from '../../support/launch.ts';
import { PASSWORD } from './release.ts';

const PEOPLE = [
  ['maria', 'manager', 'Maria', 'Santos'],
  ['tom', 'technician', 'Tom', 'Okafor'],
  ['tina', 'technician', 'Tina', 'Nair'],
  ['emma', 'employee', 'Emma', 'Clarke'],
  ['eric', 'employee', 'Eric', 'Dahl'],
  ['olga', 'employee', 'Ольга', '田中'],
];

export async function addPeople(desk) {
  for (const [login, role, first, last] of PEOPLE) {
    const names = ['--first-name', first, '--last-name', last, '--email', `${login}@example.com`];
    await desk.command(
      ['user', 'add', login, ...names, '--role', role, '--password-stdin'],
      PASSWORD,
    );
    desk[login] = await desk.signIn(login);
  }
  const security = await desk.olga.get('/profile/security');
  const [totpSecret] = security.all('.secret');
  const code = new TOTP({ secret: totpSecret }).generate({ timestamp: desk.now().getTime() });
  const enrolled = await security.press('Turn on', { code, currentPassword: PASSWORD });
  return {
    password: PASSWORD,
    totpSecret,
    recoveryCodes: enrolled.all('.secret')[0].split(' ').slice(0, 2),
    token: await desk.command(['token', 'add', 'tom']),
    readOnlyToken: await desk.command(['token', 'add', 'emma', '--read-only']),
  };
}

export async function addSetup({ maria, tom }) {
  const add = (list, fields) => maria.submit(`/admin/${list}/new`, 'Save', fields);
  await add('queues', { name: 'People matters' });
  await maria.submit('/admin/applications', 'Add application', {
    name: 'Payroll',
    features: 'Payslips',
  });
  await maria.submit('/admin/lists/locations', 'Add', { name: 'Αθήνα' });
  await maria.submit('/admin/lists/statuses', 'Add', { name: 'With the supplier', state: 'held' });
  await add('fields', {
    name: 'Colour',
    kind: 'choice',
    place: 'Hardware (IT support)',
    choices: 'Red\nСиний',
  });
  await add('calendars', { name: 'Office', holidays: '2031-12-25 Christmas' });
  await add('service-levels', {
    name: 'Usual',
    calendarId: 'Office',
    reply: '2h',
    resolve: '16h',
    warn: '90',
  });

  const port = await freePort();
  // Neither is called later: no ticket has the rule's tag, and the mailbox is off.
  await add('webhooks', {
    name: 'Chat',
    secretUrl: `http://127.0.0.1:${port}/hook`,
    secret: 'signing',
  });
  await add('mailboxes', {
    address: 'help@example.com',
    host: '127.0.0.1',
    port,
    secret: 'made-up',
    active: [],
  });

  await add('rules', {
    name: 'Smoke is urgent',
    when: 'filed',
    words: 'smoke, дым',
    setPriorityId: 'Urgent',
    addTags: 'fire',
  });
  await add('rules', { name: 'Tell the chat', when: 'changed', tag: 'chat', webhookId: 'Chat' });
  await add('recurring', {
    name: 'Test the backup',
    description: 'Restore it',
    first: '2026-03-05',
    every: 'month',
  });
  await maria.submit('/admin/shop', 'Save', { threshold: '100', fallback: 'maria' });
  await maria.submit('/admin/privacy', 'Save', { days: '3650' });
  await maria.submit('/admin/wording', 'Save', { footer: 'Ring 4357 — 谢谢' });
  await maria.submit('/blogs', 'Save', { roles: ['technician', 'manager'] });
  await tom.submit('/console?view=done', 'Save view', { name: 'Finished work', shared: 'on' });
  await tom.submit('/canned/new', 'Save', {
    name: 'Restart',
    body: 'Hello {firstName}, please restart it.',
    shared: 'on',
  });
}
