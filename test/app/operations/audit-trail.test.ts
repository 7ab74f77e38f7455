import { expect, test } from 'vitest';
import { mentionInText } from '../../../src/operations/privacy/audit-texts.ts';
import { blankAuditTrail } from '../../../src/operations/privacy/audit-trail.ts';
import { auditEntryOf, linesOf } from '../../../src/people/directory/report.ts';
import { audited } from '../../../src/platform/audit/audit.ts';
import { loadLists } from '../../../src/setup/lists/lists.ts';
import { onSqlServer } from '../../support/database.ts';
import { startDesk } from '../../support/desk.ts';
import { traces } from '../../support/traces.ts';

const SYNC = 'The directory changed 2 people';
const auditLog = async (desk) => (await desk.maria.get('/admin/audit')).text;

test.each([
  [SYNC, 'Annika (ann~7): Login: ann → ann~7', { givenUp: true, renamedFrom: undefined }],
  ['Added Joann (joann)', 'Login: joann', undefined],
  ['Changed Bo (bo)', 'Title: Login → ann', undefined],
  [
    'Changed Ann (ann)',
    'Phone: none → 1\nEmail: a@x → b@x',
    { former: { phones: [], addresses: ['a@x'] } },
  ],
  [
    'Changed Ann (old)',
    'Login: old → ann\nName: A. Lee → Ann',
    { renamedFrom: 'old', former: { names: ['A. Lee'] } },
  ],
  ['Merged Ann (Sales) (twin) into Ann (ann)', '', { mergedLogin: 'twin' }],
  ['Took the address a@x from Ann (ann)', '', { former: { addresses: ['a@x'] } }],
  [
    SYNC,
    'Bo (bo): Phone: 1 → 2\nAnn (ann): Phone: 3 → 4; Title: A → B',
    { former: { phones: ['3'] } },
  ],
])('what the text %j, %j says of ann', (summary, detail, mention) => {
  const found = mentionInText({ id: 1, summary, detail }, 'ann');
  if (mention) expect(found).toMatchObject(mention);
  else expect(found).toBeUndefined();
});

test('someone whose entries an earlier release wrote as text is anonymised', async () => {
  const desk = await startDesk();
  await desk.add('zq7kwmid', { firstName: 'Zoe', lastName: 'Zq7kwnow' });
  await desk.storage.query(`DELETE FROM audit_entry WHERE data LIKE '%zq7kw%'`);
  for (const [summary, detail] of [
    ['Added Zoe Zq7kwmaiden (zq7kwold)', 'Title: Xylophonist'],
    ['Took the address zq7kw@home.example from Zoe Zq7kwmaiden (zq7kwold)', ''],
    [
      'Changed Zoe Zq7kwmaiden (zq7kwold)',
      'Login: zq7kwold → zq7kwmid\nName: Zoe Zq7kwmaiden → Zoe Zq7kwnow',
    ],
    [SYNC, 'Bo Berg (bo): Title: A → B\nZoe Zq7kwnow (zq7kwmid): Phone: 020 7946 0199 → none'],
  ])
    await desk.storage.query(
      `INSERT INTO audit_entry (summary, detail, created_at)
       SELECT '${summary}', ${onSqlServer ? 'N' : ''}'${detail}', created_at FROM person WHERE id = 1`,
    );
  await desk.file(desk.emma, 'Ask Zoe Zq7kwmaiden, zq7kw@home.example or 020 7946 0199');
  // This entry is a record, and the only way back to the older ones.
  const id = desk.ids.zq7kwmid;
  await desk.maria.submit(`/admin/people/${id}`, 'Save', { login: 'zq7kw', active: [] });

  await desk.maria.submit('/admin/privacy', 'Anonymise them', { login: 'zq7kw', sure: 'on' });
  expect(await traces(desk, /zq7kw|7946|xyloph/i)).toEqual([]);
  const log = await auditLog(desk);
  expect(log.split(`A change to Former colleague ${id}`)).toHaveLength(6);
  expect(log).toContain('Bo Berg (bo): Title: A → B');
});

test('a sync’s record loses only her line, back to when the login was someone else’s', async () => {
  const desk = await startDesk();
  const lists = await loadLists(desk.services);
  const person = (login, firstName, phone) => ({
    login,
    firstName,
    phone,
    lastName: '',
    role: 'employee',
    further: [],
    queueIds: [],
  });
  const sync = (...changes) => {
    const plan = { changes: changes.map(([before, after]) => ({ before, after })), merges: [] };
    return audited(desk.services, auditEntryOf(plan, linesOf(plan, lists)), async () => {});
  };
  // JSON writes this login's backslash twice.
  const login = 'lab\\ann';
  await sync([undefined, person(login, 'Annika', '1')]);
  await sync([person(login, 'Annika', '1'), person('annika', 'Annika', '1')]);
  await sync([undefined, person(login, 'Annie', '2')]);
  await sync(
    [person(login, 'Annie', '2'), person(login, 'Ann', '3')],
    [person('bo', 'Bo', '4'), person('bo', 'Bo', '5')],
  );

  const former = await blankAuditTrail(desk.services, [login], 'X');
  expect(former).toEqual({ names: ['Annie'], phones: ['2'], logins: [], addresses: [] });
  const log = await auditLog(desk);
  expect(log).toMatch(/changed 2 people\s*A change to X\s*Bo \(bo\): Phone: 4 → 5/);
  expect(log).toContain(`Annika (${login}): Login: ${login}; Name: Annika`);
  expect(log).not.toContain('Annie');
});
