import { beforeAll, expect, test } from 'vitest';
import { loadFields } from '../../../src/setup/fields/fields.ts';
import { useDesk } from '../../support/desk.ts';

const desk = useDesk();
const f = {};

async function learnNames() {
  for (const { id, name } of await loadFields(desk.services)) f[name] = `f${id}`;
}

beforeAll(async () => {
  const add = (name, kind, more) =>
    desk.maria.submit('/admin/fields/new', 'Save', {
      name,
      kind,
      place: 'Hardware (IT support)',
      ...more,
    });
  await add('Count', 'number', { required: 'on' });
  await add('Needed by', 'date');
  await add('Colour', 'choice', { choices: 'Red\n\nBlue\nred' });
  await add('Loan', 'yesno');
  await add('Supplier', 'text', { visible: [], place: 'IT support' });
  await learnNames();
});

const file = (fields) =>
  desk.emma.submit('/tickets/new', 'Add ticket', {
    description: 'Mice',
    categoryId: 'Hardware',
    ...fields,
  });

test('a category’s questions appear with their errors, and others are not asked', async () => {
  const page = await file({ description: '', [f['Needed by']]: '2031-02-30', [f.Colour]: 'Green' });
  expect(page.errors).toEqual([
    'Describe the problem',
    'Count is needed',
    'Needed by must be a date such as 2031-03-14',
    'Choose Colour from the list',
  ]);
  expect(page.$('[data-categories]:not([hidden])')).toHaveLength(4);
  expect((await file({ categoryId: 'Network' })).notice).toContain('Ticket added');
});

test('answers are shown, edited and filtered by; internal ones stay so', async () => {
  const { path } = await file({
    [f.Count]: '02.50',
    [f.Colour]: 'blue',
    [f.Loan]: 'Yes',
    [f.Supplier]: 'Sneaked',
  });
  expect((await desk.tom.get(path)).value(f.Supplier)).toBe('');
  await desk.tom.submit(path, 'Save changes', { [f.Supplier]: 'Contoso', [f.Loan]: '' });
  const page = await desk.emma.get(path);
  expect(page.text).toMatch(/Count2.5 ColourBlue Filed/);
  expect(page.html + (await desk.emma.get('/search?q=contoso')).text).not.toMatch(
    /Contoso|Mice.*Contoso/,
  );
  expect((await desk.emma.post(`${path}/details`, { [f.Count]: '9' })).status).toBe(403);

  const listed = async (fields) =>
    (await desk.tom.submit('/console', 'Apply', fields)).all('td.subject a');
  expect(await listed({ [f.Colour]: 'Blue', [f.Supplier]: 'CONTOSO' })).toEqual(['Mice']);
  expect(await listed({ [f.Colour]: 'Blue', [f.Loan]: 'Yes' })).toEqual([]);
});

test('an application takes bug reports after one step', async () => {
  await desk.maria.submit('/admin/applications', 'Add application', {
    name: 'Payroll',
    features: 'Payslips\nOvertime',
    memberIds: desk.ids.tina,
  });
  await learnNames();
  const refused = await file({ categoryId: 'Payroll' });
  expect(refused.errors).toEqual(
    ['Feature', 'Steps to reproduce', 'Severity', 'Frequency', 'Reproducibility'].map(
      (name) => `${name} is needed`,
    ),
  );

  await desk.maria.submit(`/admin/fields/${f.Severity.slice(1)}`, 'Save', {
    choices: 'Dire\nMild',
  });
  const answers = {
    Feature: 'Overtime',
    'Steps to reproduce': '1. Open\n2. Wait',
    Severity: 'Dire',
    Frequency: 'Often',
    Reproducibility: 'I have not tried',
  };
  const { path } = await refused.press(
    'Add ticket',
    Object.fromEntries(Object.entries(answers).map(([name, value]) => [f[name], value])),
  );
  const page = await desk.tina.get(path);
  expect(Object.keys(answers).map((name) => page.value(f[name]))).toEqual(Object.values(answers));
  expect((await desk.tom.get(path)).status).toBe(404);
});
