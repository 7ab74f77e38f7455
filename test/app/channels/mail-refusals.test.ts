import { expect, test } from 'vitest';
import { HOUR } from '../../../src/platform/util/time.ts';
import { startDesk } from '../../support/desk.ts';

/** A server that gives this refusal until it is told to stop. */
async function refusing(stage, responseCode, message) {
  const state = { refuses: true, accepted: 0 };
  const reply = (at, done) =>
    done(
      state.refuses && at === stage ? Object.assign(new Error(message), { responseCode }) : null,
    );
  const smtp = {
    onRcptTo: (_address, _session, done) => reply('RCPT', done),
    async onData(stream, _session, done) {
      await stream.toArray();
      if (!state.refuses) state.accepted++;
      reply('DATA', done);
    },
  };
  const desk = await startDesk({ smtp });
  await desk.file(desk.emma, 'Help');
  for (let round = 0; round < 3; round++) await desk.mail();
  state.refuses = false;
  desk.advance(HOUR);
  await desk.mail();
  return state.accepted;
}

test.each([
  ['DATA', 554, '5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException'],
  ['DATA', 554, '5.2.0 SubmissionQuotaExceeded'],
  ['DATA', 550, '5.4.5 Daily user sending limit exceeded'],
  ['RCPT', 550, '5.4.5 Daily SMTP relay limit exceeded for user'],
  ['DATA', 554, '5.2.252 SendAsDenied; it@example.com not allowed to send as desk@example.com'],
  ['RCPT', 554, '5.7.1 Recipient address rejected: Policy Rejection- Quota Exceeded.'],
  ['DATA', 550, '5.4.6 Unusual sending activity detected. Please try after sometime.'],
  ['DATA', 554, 'Message rejected: Sending paused for this account.'],
  ['RCPT', 530, '5.7.0 Authentication required'],
])('mail waits out a refusal of the account: %s %i %s', async (...refusal) => {
  expect(await refusing(...refusal)).toBe(3);
});

test.each([
  ['RCPT', 550, '5.1.1 User unknown'],
  ['RCPT', 552, '5.2.2 The recipient’s mailbox is over quota'],
  ['DATA', 552, '5.3.4 Message size exceeds the sending limit'],
])('mail that is itself refused is not sent again: %s %i %s', async (...refusal) => {
  expect(await refusing(...refusal)).toBe(0);
});
