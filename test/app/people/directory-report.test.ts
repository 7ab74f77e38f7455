import { expect, test } from 'vitest';
import { directoryKinds } from '../../../src/people/directory/kinds.ts';
import { lastSync, linesOf, reportOf } from '../../../src/people/directory/report.ts';
import { t } from '../../../src/platform/messages/message.ts';
import { packed } from '../../../src/platform/messages/records.ts';
import { loadLists } from '../../../src/setup/lists/lists.ts';
import { useDesk } from '../../support/desk.ts';

// The page reads only the stored report, so the address need not be a directory's.
const desk = useDesk({
  env: ({ origin }) => ({
    LDAP_URL: origin.replace('http', 'ldaps'),
    LDAP_BASE_DN: 'DC=corp,DC=example',
    LDAP_BIND_DN: 'desk',
    LDAP_BIND_PASSWORD: 'unused',
  }),
});

async function shown(report) {
  const empty = { at: desk.services.now(), read: 2, changed: 1, changes: [], skipped: [] };
  await lastSync.write(desk.services.db, { ...empty, ...report });
  return (await desk.maria.get('/admin/directory')).text;
}

test('a report of records reads as an earlier release’s text does', async () => {
  const before = {
    login: 'ann',
    firstName: 'Ann',
    lastName: 'Lee',
    role: 'employee',
    further: [],
    queueIds: [],
  };
  const plan = {
    changes: [{ before, after: { ...before, phone: '12', role: 'manager' } }],
    merges: [],
    skipped: [directoryKinds('directory-last-manager', { login: 'bo' })],
  };
  const detail = 'Phone: none → 12\nRole: employee → manager';
  const old = await shown({
    changes: [{ person: 'Ann Lee (ann)', added: false, detail }],
    skipped: ['“bo” stays a manager, because there would be none'],
  });
  expect(old).toContain('Read 2 accounts just now: 1 change.');
  expect(old).toContain('Phone: none → 12 · Role: employee → manager');
  expect(await shown(reportOf(plan, linesOf(plan, await loadLists(desk.services))))).toBe(old);
});

test.each(['The connection was lost', packed(t('The connection was lost'))])(
  'the problem %s is shown',
  async (problem) => {
    expect(await shown({ problem })).toContain('and changed nobody. The connection was lost');
  },
);
