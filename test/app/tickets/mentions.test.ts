import { expect, test } from 'vitest';
import { readers, useDesk } from '../../support/desk.ts';
import { quarters } from '../../support/pictures.ts';

const desk = useDesk();

test('a colleague who is named right after a picture is told', async () => {
  const path = await desk.file(desk.emma, 'Help');
  await desk.mail();
  const bytes = (await quarters().png().toBuffer()).toString('base64');
  const bodyHtml = `<p><img alt="error" src="data:image/png;base64,${bytes}">@tina</p>`;
  await desk.tom.post(`${path}/messages`, { kind: 'note', bodyHtml });
  expect(readers(await desk.mail())).toEqual(['tina']);
});
