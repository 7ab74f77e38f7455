import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MINUTE } from '../../../src/platform/util/time.ts';
import { RELEASES, restoredBackup } from '../../released/released.ts';
import { mailTo, numberOf, startDesk } from '../../support/desk.ts';
import { answer, compose, postOffice } from '../../support/mail.ts';
import { run, scratchStorage } from '../../support/program.ts';

test('after a restore, mail and links for a lost ticket don’t reach the next with its number', async () => {
  const before = await startDesk();
  const kept = await postOffice(before).conversation();
  const file = join((await scratchStorage({ sqlite: true })).folder, 'backup.zip');
  expect((await run(['backup', file], before.storage.env)).code).toBe(0);
  async function idOfReply(desk) {
    await desk.maria.submit(kept.path, 'Send reply', { body: 'On my way' });
    return mailTo(await desk.mail(), 'emma')[0].messageId;
  }
  const usedId = await idOfReply(before);
  const lost = await postOffice(before).conversation({ subject: 'Payslip' });
  await before.tom.submit(lost.path, 'Send and resolve');
  const [rating] = /\/ratings\?\S+/.exec(mailTo(await before.mail(), 'emma')[0].text);

  const storage = await scratchStorage();
  expect((await run(['restore', file], storage.env)).code).toBe(0);
  const desk = await startDesk({ storage, cast: false });
  desk.maria = await desk.signIn('maria');
  desk.advance(MINUTE);
  expect(await idOfReply(desk)).not.toBe(usedId);
  const { take, conversation, ticket } = postOffice(desk);
  const next = await conversation({ subject: 'Payslip' });
  expect(next.ticketId).toBe(lost.ticketId);

  for (const login of ['emma', 'tom']) {
    const { outcome } = await take(answer(lost.to(login), `${login}@example.com`, 'Private'));
    expect(outcome).toBe('created');
  }
  const bounce = {
    from: 'MAILER-DAEMON@mx.example',
    text: `Message-ID: ${lost.to('emma').messageId}`,
  };
  expect(await take(compose(bounce))).toEqual({ outcome: 'bounce', ticketId: null });
  expect((await ticket(next.ticketId)).messages).toEqual(['Emma Clarke: It broke']);
  expect((await desk.stranger().get(rating)).status).toBe(404);
  expect(await take(answer(kept.to('emma'), 'emma@example.com', 'Kept'))).toEqual({
    outcome: 'appended',
    ticketId: kept.ticketId,
  });
}, 300_000);

describe('a token that signs only a number', () => {
  const release = RELEASES.find(({ name }) => name === 'c264f85');
  const { sent, answered, settings, stoppedAt } = release.facts;
  const id = numberOf(answered);

  /** The release's desk, on which the answered ticket has become another by `change`. */
  async function deskWhere(...changes) {
    const storage = await restoredBackup(release);
    onTestFinished(() => storage.remove());
    const desk = await startDesk({ storage, cast: false, at: stoppedAt, env: settings });
    for (const change of changes) await storage.query(change);
    desk.maria = await desk.signIn('maria');
    return postOffice(desk);
  }
  const reply = (mail) => answer(mail, mail.to, 'Private', { references: mail.messageId });

  test('is not believed by a ticket that was filed since the upgrade', async () => {
    const { take } = await deskWhere(`UPDATE ticket SET mail_key = 'new' WHERE id = ${id}`);
    for (const mail of [sent.requester, sent.technician])
      expect((await take(reply(mail))).outcome).toBe('created');
  });

  test('says nothing to a stranger who was given that number before the upgrade', async () => {
    const { take, ticket } = await deskWhere(
      `UPDATE ticket SET subject = 'Other', requester_id = (SELECT id FROM person WHERE login = 'olga') WHERE id = ${id}`,
    );
    expect((await take(reply(sent.requester))).outcome).toBe('created');
    await take(reply(sent.technician));
    expect((await ticket(id)).messages.at(-1)).toBe('Tom Okafor (note): Private');
  });
});
