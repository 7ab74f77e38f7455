/** How the demo's desk works: its SLAs and its canned replies. */
import type { Person } from '../../people/profiles/procedures.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { calendars, policies } from '../../setup/slas/policies.ts';
import { cannedSave } from '../../tickets/canned/procedures.ts';

const hours = (count: number) => count * 60;

const REPLIES = [
  {
    name: 'Ask for a screenshot',
    body: 'Hello {firstName},\n\nCould you send a screenshot? You can paste it into your reply.\n\n1. Press Win+Shift+S, and drag over the problem.\n2. Click in your reply, and press Ctrl+V.',
    html:
      '<p>Hello {firstName},</p><p>Could you send a screenshot? You can paste it into your reply.</p>' +
      '<ol><li>Press <code>Win+Shift+S</code>, and drag over the problem.</li>' +
      '<li>Click in your reply, and press <code>Ctrl+V</code>.</li></ol>',
    state: 'waiting',
  },
  {
    name: 'Looking into it',
    body: 'Hello {firstName},\n\nI am looking into this, and will write again today.\n\n{actor}',
    state: 'open',
  },
  {
    name: 'Account unlocked',
    body: 'Hello {firstName},\n\nYour account is unlocked. Enter the new password on your phone too.',
    state: 'resolved',
  },
] as const;

export async function addSlas(services: Services): Promise<void> {
  const [urgent] = (await loadLists(services)).all('priority');
  const day: [number, number][] = [[hours(9), hours(17)]];
  await changingSetup(services, async (tx) => {
    await calendars.save(tx, {
      name: 'Office hours',
      timeZone: services.config.TIME_ZONE,
      shifts: [day, day, day, day, day, [], []],
      holidays: [],
    });
    const [calendar] = await calendars.read(tx);
    const common = { queueId: null, calendarId: calendar?.id ?? null, warn: hours(1) };
    await policies.save(tx, {
      ...common,
      name: 'Standard',
      priorityId: null,
      reply: hours(24),
      resolve: hours(48),
    });
    await policies.save(tx, {
      ...common,
      name: 'Urgent',
      priorityId: urgent?.id ?? null,
      reply: hours(2),
      resolve: hours(8),
    });
  });
}

export async function addCannedReplies(services: Services, owner: Person): Promise<void> {
  const lists = await loadLists(services);
  const common = { ownerId: owner.id, tags: '', claims: true, shared: true };
  await changingSetup(services, async (tx) => {
    for (const { state, ...reply } of REPLIES) {
      await tx.call(cannedSave, { ...common, ...reply, statusId: lists.statusFor(state) });
    }
  });
}
