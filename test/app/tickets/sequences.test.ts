import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MINUTE } from '../../../src/platform/util/time.ts';
import { onSqlServer } from '../../support/database.ts';
import { startDesk, useDesk } from '../../support/desk.ts';
import { scratchStorage } from '../../support/program.ts';
import { ACTIONS } from '../../support/sequences/actions.ts';
import { consoleOf, sights } from '../../support/sequences/looking.ts';
import { DESK_OPTIONS, Player, sequences } from '../../support/sequences/play.ts';

const { SEQUENCE_SEED, SEQUENCE_RUNS } = process.env;
const TIMEOUT = SEQUENCE_RUNS ? 0 : 15 * MINUTE;

const player = new Player(useDesk(DESK_OPTIONS));

/** A failure tells its story. Each try takes seconds, so it is shrunk for a minute at most. */
function always(check, { seed, runs }, players = [player]) {
  let deadline = Infinity;
  const property = fc.asyncProperty(sequences, async (steps) => {
    fc.pre(Date.now() < deadline);
    try {
      for (const one of players) await one.play(steps);
      await check();
    } catch (error) {
      // After a failure, two desks may no longer be in step.
      deadline = players.length > 1 ? 0 : Math.min(deadline, Date.now() + MINUTE);
      error.message += `\n\n${players[0].story?.join('\n')}`;
      throw error;
    }
  });
  return fc.assert(property, {
    seed: Number(SEQUENCE_SEED ?? seed),
    numRuns: Number(SEQUENCE_RUNS ?? runs),
    asyncReporter: async ({ failed, errorInstance }) => {
      if (failed) throw errorInstance;
    },
  });
}

const staff = ({ active, rights }) =>
  active.filter((login) => rights.people[login].role !== 'employee');

async function nobodyReadsTooMuchOrTooLittle() {
  const { rights, mails } = player;
  const faults = mails.flatMap(({ to, denied }) => denied.map((word) => `${to} is mailed ${word}`));
  const seen = await sights(player);

  for (const { login, where, status, words, ticket } of seen) {
    const readable = rights.readable(login);
    for (const word of words)
      if (!readable.includes(word)) faults.push(`${login} reads ${word} in ${where}`);
    if (status >= 500 || (ticket && (status === 200) !== rights.sees(login, ticket)))
      faults.push(`${login} gets ${status} for ${where}`);
    if (!ticket || status !== 200) continue;

    const elsewhere = seen
      .filter((one) => one.login === login && /^(file|approval|versions) /.test(one.where))
      .flatMap((one) => one.words);
    for (const place of rights.placesOn(ticket).filter((one) => rights.reads(login, one))) {
      const shown = ['content', 'question', 'version'].includes(place.as) ? elsewhere : words;
      if (!shown.includes(place.word)) faults.push(`${login} misses ${place.word} in ${where}`);
    }
  }
  expect(faults).toEqual([]);
}

async function countsAgree() {
  const { desk, rights } = player;
  const { query } = desk.storage;
  expect(
    await query(`SELECT queue_id, stage, assignee_id, total FROM ticket_tally WHERE total <> 0
      ORDER BY 1, 2, 3`),
  ).toEqual(
    await query(`SELECT queue_id, stage, COALESCE(assignee_id, 0) AS assignee_id, COUNT(*) AS total
      FROM ticket GROUP BY queue_id, stage, assignee_id ORDER BY 1, 2, 3`),
  );

  // By status rather than by stage, which the lists and the tally both go by.
  const rows = await query(`SELECT t.id, t.assignee_id, t.snoozed_until, s.state
    FROM ticket AS t JOIN list_item AS s ON s.id = t.status_id ORDER BY t.id`);
  const isDone = ({ state }) => ['resolved', 'closed'].includes(state);
  for (const login of staff(player)) {
    const all = rows
      .map((row) => ({ ...row, ticket: rights.numbered(row.id) }))
      .filter(({ ticket }) => !ticket.mergedInto && rights.works(login, ticket));
    const open = all.filter((row) => !isDone(row) && !row.snoozed_until);
    const inSideBar = {
      open,
      mine: open.filter((row) => row.assignee_id === desk.ids[login]),
      unassigned: open.filter((row) => !row.assignee_id),
      snoozed: all.filter((row) => !isDone(row) && row.snoozed_until),
    };
    const following = open.filter(({ ticket }) => ticket.followers.has(login));
    const expected = { ...inSideBar, following, done: all.filter(isDone), all };

    for (const [view, { listed, ...counts }] of Object.entries(await consoleOf(player, login))) {
      const { length } = expected[view];
      expect({ ...counts, listed: listed.sort((a, b) => a - b) }, `${login}, ${view}`).toEqual({
        beside: view in inSideBar ? length : undefined,
        heading: length,
        listed: expected[view].map(({ ticket }) => rights.tickets.indexOf(ticket) + 1),
      });
    }
  }
}

// Playing takes longer than checking, so each sequence serves both properties.
test(
  'people read just what their rights allow, and tallies equal counts',
  async () => {
    const both = () => nobodyReadsTooMuchOrTooLittle().then(countsAgree);
    await always(both, { seed: 1, runs: 6 });
    // An action that is always refused, as after a change to its form, would test nothing.
    if (!SEQUENCE_SEED) expect([...player.accepted].sort()).toEqual(Object.keys(ACTIONS).sort());
  },
  TIMEOUT,
);

async function transcript(one) {
  const lines = [...one.story, ...one.mails.map(({ to, words }) => `${to} is mailed ${words}`)];
  for (const { login, where, status, words } of await sights(one))
    lines.push(`${login}, ${where}: ${status} ${words}`);
  for (const login of staff(one))
    lines.push(`${login}: ${JSON.stringify(await consoleOf(one, login))}`);
  for (const ticket of one.rights.unmerged) {
    const { body } = await one.api.maria(`GET /tickets/${ticket.id}`);
    const { status, priority, category, assigneeId, changedAt } = body;
    // A server leaves gaps in its ids.
    const [assignee] = Object.entries(one.desk.ids).find(([, id]) => id === assigneeId) ?? [];
    lines.push(`${one.nameOf(ticket)}: ${[status, priority, category, assignee, changedAt]}`);
  }
  return lines;
}

test.runIf(onSqlServer)('both engines tell the same story', { timeout: TIMEOUT }, async () => {
  const storage = await scratchStorage({ sqlite: true });
  const desks = [await startDesk(DESK_OPTIONS), await startDesk({ ...DESK_OPTIONS, storage })];
  const [server, sqlite] = desks.map((desk) => new Player(desk));
  const agree = async () => expect(await transcript(server)).toEqual(await transcript(sqlite));
  await always(agree, { seed: 3, runs: 3 }, [server, sqlite]);
});
