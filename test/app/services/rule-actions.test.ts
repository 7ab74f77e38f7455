import { expect, test } from 'vitest';
import { t } from '../../../src/platform/messages/message.ts';
import { checkbox } from '../../../src/platform/web/fields.ts';
import { startDesk } from '../../support/desk.ts';

test('a capability’s actions get their fields, and none cancels another', async () => {
  const desk = await startDesk();
  const done = [];
  const action = (name) => ({
    name,
    label: t('Do {name}', { name }),
    schema: checkbox,
    input: () => ({ type: 'checkbox' }),
    describe: () => t('do {name}', { name }),
    effect: (_, { change, ticket }) => ({
      tags: [...(change.tags ?? ticket.tags), name],
      also: async () => done.push(name),
    }),
  });
  desk.services.capabilities = [
    ...desk.services.capabilities,
    { ruleActions: ['one', 'two', 'three'].map(action) },
  ];

  const list = await desk.maria.submit('/admin/rules/new', 'Save', {
    name: 'Both',
    when: 'filed',
    one: 'on',
    two: 'on',
  });
  const form = await desk.maria.get(list.$('a:contains("Both")').attr('href'));
  expect(
    form
      .$('.pair :checked[type=checkbox]')
      .toArray()
      .map(({ attribs }) => attribs.name),
  ).toEqual(['one', 'two']);
  const path = await desk.file(desk.emma, 'Anything');
  await desk.mail();
  expect(done).toEqual(['one', 'two']);
  expect((await desk.tom.get(path)).value('tags')).toBe('one, two');
});
