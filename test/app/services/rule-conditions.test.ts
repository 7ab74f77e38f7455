import { describe, expect, test } from 'vitest';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/platform/util/time.ts';
import { mentionsAny, plainText } from '../../../src/services/rules/words.ts';
import { numberOf, startDesk } from '../../support/desk.ts';

async function deskWith(...rules) {
  const desk = await startDesk({ env: { SESSION_HOURS: '2000' }, at: '2031-01-06T12:00Z' });
  desk.addRule = async (fields) => {
    const name = `Rule ${Math.random()}`;
    const page = await desk.maria.submit('/admin/rules/new', 'Save', { name, ...fields });
    expect(page.errors).toEqual([]);
  };
  desk.edit = (path, fields) => desk.tom.submit(path, 'Save changes', fields);
  /** Lets time pass and the jobs run, and then reads the ticket. */
  desk.later = async (path, time = 2 * SECOND) => {
    desk.advance(time);
    await desk.mail();
    return desk.tom.get(path);
  };
  desk.notes = async (path) => (await desk.later(path)).all('.message.note').length;
  for (const rule of rules) await desk.addRule(rule);
  return desk;
}

describe('a rule for changed tickets', () => {
  const URGENT = { when: 'changed', priorityId: 'Urgent', note: 'Fired' };

  test('runs when its conditions become true, and again only after they were false', async () => {
    const desk = await deskWith(URGENT);
    const path = await desk.file(desk.emma, 'Smoke');
    const counts = [];
    for (const fields of [
      { tags: 'a' },
      { priorityId: 'Urgent' },
      { tags: 'b' },
      { priorityId: 'Low' },
      { priorityId: 'Urgent' },
    ]) {
      await desk.edit(path, fields);
      counts.push(await desk.notes(path));
    }
    expect(counts).toEqual([0, 1, 1, 1, 2]);
  });

  test('runs once for several changes before one run, and not for one that was undone', async () => {
    const desk = await deskWith(URGENT);
    const [kept, undone] = [await desk.file(desk.emma, 'A'), await desk.file(desk.emma, 'B')];
    for (const fields of [{ tags: 'a' }, { priorityId: 'Urgent' }, { tags: 'b' }])
      for (const path of [kept, undone]) await desk.edit(path, fields);
    await desk.edit(undone, { priorityId: 'Low' });
    expect([await desk.notes(kept), await desk.notes(undone)]).toEqual([1, 0]);
  });

  test('leaves a ticket that met them before the rule was made, or as it was filed', async () => {
    const desk = await deskWith();
    const old = await desk.file(desk.emma, 'Old');
    await desk.edit(old, { priorityId: 'Urgent' });
    await desk.addRule(URGENT);
    await desk.addRule({ when: 'changed', categoryId: 'Network', note: 'Fired' });
    const filed = await desk.file(desk.emma, 'New', { categoryId: 'Network' });
    for (const path of [old, filed]) await desk.edit(path, { tags: 'a' });
    expect([await desk.notes(old), await desk.notes(filed)]).toEqual([0, 0]);
  });

  test('knows that another rule made them false meanwhile', async () => {
    const desk = await deskWith(URGENT, { when: 'idle', idleMinutes: '1 h', setPriorityId: 'Low' });
    const path = await desk.file(desk.emma, 'Smoke');
    await desk.edit(path, { priorityId: 'Urgent' });
    expect((await desk.later(path, 2 * HOUR)).value('priorityId')).toBe('Low');
    await desk.edit(path, { priorityId: 'Urgent' });
    expect(await desk.notes(path)).toBe(2);
  });

  test('sees the work of a rule above it, of a merge, and of a reply', async () => {
    const desk = await deskWith({ when: 'changed', tag: 'vip', setPriorityId: 'Urgent' }, URGENT, {
      when: 'changed',
      words: 'fire',
      note: 'Fired',
    });
    const [source, target] = [await desk.file(desk.emma, 'A'), await desk.file(desk.emma, 'B')];
    await desk.edit(source, { tags: 'vip' });
    expect(await desk.notes(source)).toBe(1);
    await desk.emma.submit(source, 'Send reply', { body: 'Fire!' });
    expect(await desk.notes(source)).toBe(2);
    await desk.tom.post(`${source}/merge`, { other: numberOf(target) });
    expect(await desk.notes(target)).toBe(4);
  });

  test('without conditions, runs at every change', async () => {
    const desk = await deskWith({ when: 'changed', note: 'Fired' });
    const path = await desk.file(desk.emma, 'Smoke');
    for (const tags of ['a', 'b']) await desk.edit(path, { tags });
    await desk.emma.submit(path, 'Send reply', { body: 'Not a change' });
    expect(await desk.notes(path)).toBe(2);
  });

  test('runs once for the changes that were waiting at an upgrade', async () => {
    const desk = await deskWith(URGENT);
    const path = await desk.file(desk.emma, 'Smoke');
    for (const fields of [{ tags: 'a' }, { priorityId: 'Urgent' }, { tags: 'b' }]) {
      desk.advance(SECOND);
      await desk.edit(path, fields);
    }
    await desk.storage.query(`UPDATE outbox SET data = '["changed"]' WHERE channel = 'rules'`);
    expect(await desk.notes(path)).toBe(1);
  });
});

describe('words', () => {
  test.each([
    ['down, AD', 'I already tried the download', false],
    ['down, AD', 'Download is DOWN.', true],
    ['AD', '(AD’s password)', true],
    ['remote access', 'No remote\n  access', true],
    ['remote access', 'remote accessories', false],
    ['C++', 'the c++ compiler', true],
    ['C++', 'abc++ or C', false],
    ['wi-fi', 'Wi‑Fi is slow', true],
    ['#123', 'see #123.', true],
    ['#123', 'see #1234', false],
    ['a@b.c', 'from <a@b.c>', true],
    ['a@b.c', 'ba@b.c, a@b.com, a@bxc', false],
    ["can't", 'I can’t', true],
    ['ecran', 'ÉCRAN noir', true],
    ['cran', 'écran', false],
    ['сеть', 'Сеть упала', true],
    ['сеть', 'нейросеть', false],
    ['打印机，网络', '我的网络坏了', true],
    ['vpn', '今日VPNが切れる', true],
    ['プリンタ', 'プリンターが', true],
    ['프린터', '프린터가 고장', true],
    ['เครื่องพิมพ์', 'เครื่องพิมพ์เสีย', true],
    ['print*', 'Printers', true],
    ['print*', 'blueprint', false],
    ['*drucker', 'Farbdrucker', true],
    ['urgent', '⚠️URGENT: smoke', true],
    ['Teams', 'Teams™ hangs', true],
    ['down', 'down\u200bload', false],
    ["can't", 'I can´t', true],
    ['שלום', 'שָׁלוֹם', true],
    ['*', 'anything', false],
    [', ,', 'anything', false],
    ['(a|b', 'odd (a|b', true],
  ])('%j in %j: %s', (words, text, expected) => {
    expect(mentionsAny([plainText(text)], words)).toBe(expected);
  });

  test('match whole in the preview and in a run', async () => {
    const rule = { name: 'Outage', words: 'down, AD', note: 'Fired' };
    const desk = await deskWith(rule);
    const miss = await desk.file(desk.emma, 'I already tried the download');
    const hit = await desk.file(desk.emma, 'AD is slow');
    expect([await desk.notes(miss), await desk.notes(hit)]).toEqual([0, 1]);
    const preview = await desk.maria.submit('/admin/rules/new', 'Preview', rule);
    expect(preview.all('.notice li')).toEqual(['#2 AD is slow']);
  });
});

describe('idle time', () => {
  const idle = (hours, fields) => ({ when: 'idle', idleMinutes: `${hours} h`, ...fields });

  /** The days on which a field changed, and to what. */
  async function changesOf(desk, path, field, days) {
    const changes = [];
    let last = (await desk.tom.get(path)).value(field);
    for (let day = 1; day <= days; day++) {
      await desk.later(path, DAY);
      const value = (await desk.later(path, 2 * MINUTE)).value(field);
      if (value !== last) changes.push(`${day}: ${(last = value)}`);
    }
    return changes;
  }

  test('in a status counts from when a rule set it, and a reminder does not restart it', async () => {
    const desk = await deskWith(idle(8 * 24, { state: 'waiting', setStatus: 'resolved' }));
    const path = await desk.file(desk.emma, 'Silent');
    await desk.tom.submit(path, 'Send and wait', { body: '?' });
    expect(await changesOf(desk, path, 'statusId', 9)).toEqual(['8: Resolved']);
    const closing = idle(7 * 24, { name: 'x', state: 'resolved', setStatus: 'closed' });
    const preview = await desk.maria.submit('/admin/rules/new', 'Preview', closing);
    expect(preview.text).toContain('matches 0');
    expect(await changesOf(desk, path, 'statusId', 7)).toEqual(['6: Closed']);
  });

  test.each(['up', 'down'])('lets an escalation take its steps, listed %s', async (order) => {
    const steps = [
      idle(24, { priorityId: 'Normal', setPriorityId: 'High' }),
      idle(24, { priorityId: 'High', setPriorityId: 'Urgent' }),
    ];
    const desk = await deskWith(...(order === 'up' ? steps : steps.toReversed()));
    const path = await desk.file(desk.emma, 'Ignored');
    expect(await changesOf(desk, path, 'priorityId', 3)).toEqual(['1: High', '2: Urgent']);
  });

  test('does not let rules pass a ticket back and forth', async () => {
    const desk = await deskWith(
      idle(24, { state: 'held', setStatus: 'open' }),
      idle(24, { state: 'open', setStatus: 'held' }),
    );
    const path = await desk.file(desk.emma, 'Ping');
    await desk.edit(path, { statusId: 'On hold' });
    expect(await changesOf(desk, path, 'statusId', 5)).toEqual(['1: In progress', '2: On hold']);
  });

  test('starts again when a snooze ends', async () => {
    const desk = await deskWith(idle(48, { setPriorityId: 'High' }));
    const path = await desk.file(desk.emma, 'Later');
    await desk.edit(path, { snooze: '2031-01-10' });
    expect(await changesOf(desk, path, 'priorityId', 7)).toEqual(['6: High']);
  });

  test('starts again when an approver decides', async () => {
    const desk = await deskWith(idle(48, { setPriorityId: 'High' }));
    const path = await desk.file(desk.emma, 'May I?');
    await desk.tom.post(`${path}/approvals`, { approver: 'eric', question: 'May she?' });
    desk.advance(DAY);
    await desk.eric.submit('/approvals/1', 'Approve');
    expect(await changesOf(desk, path, 'priorityId', 3)).toEqual(['2: High']);
  });
});

test('a rule’s reply mentions nothing', async () => {
  const desk = await deskWith(
    { when: 'filed', reply: 'If it is urgent, say so.' },
    { when: 'changed', words: 'urgent', note: 'Fired' },
  );
  const path = await desk.file(desk.emma, 'Slow');
  await desk.later(path);
  await desk.emma.submit(path, 'Send reply', { body: 'Now it is urgent' });
  expect(await desk.notes(path)).toBe(1);
});

test('an idle rule that is corrected looks again, but does not act twice', async () => {
  const desk = await deskWith({ when: 'idle', idleMinutes: '1 h', words: 'pritner', note: 'Hi' });
  const path = await desk.file(desk.emma, 'Printer dead');
  const counts = [(await desk.later(path, 2 * HOUR)).all('.message.note').length];
  for (const words of ['printer', 'printer, dead']) {
    await desk.maria.submit('/admin/rules/3', 'Save', { words });
    counts.push((await desk.later(path, 2 * MINUTE)).all('.message.note').length);
  }
  expect(counts).toEqual([0, 1, 1]);
});

test('rules for a new ticket don’t run on the one that it is merged into', async () => {
  const desk = await deskWith();
  const kept = await desk.file(desk.emma, 'First');
  await desk.addRule({ when: 'filed', note: 'Fired' });
  const copy = await desk.file(desk.emma, 'Second');
  await (await desk.tom.submit(copy, 'Merge into it', { other: numberOf(kept) })).press('Merge');
  expect(await desk.notes(kept)).toBe(0);
});
