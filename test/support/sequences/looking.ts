/** Everything that the people of a play can fetch, once it is over. */
import { STEM, wordsIn } from './words.ts';

export const VIEWS = ['open', 'mine', 'unassigned', 'snoozed', 'following', 'done', 'all'];

/** Without parsing the page, which would take most of the time. */
async function fetched({ origin, cookies }, path) {
  const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
  const response = await fetch(origin + path, { headers: { cookie } });
  const signedOut = new URL(response.url).pathname === '/login';
  return { status: signedOut ? 401 : response.status, body: await response.text() };
}

/** A list of `{ login, where, status, words }`, and `ticket` for a ticket's own page. */
export async function sights(player) {
  const { desk, rights, api } = player;
  const idsOf = async (table) =>
    (await desk.storage.query(`SELECT id FROM ${table} ORDER BY id`)).map(({ id }) => id);
  const fileIds = await idsOf(`stored_file WHERE holder = 'event'`);
  const approvalIds = await idsOf('approval');
  const edited = await desk.storage.query(
    `SELECT id, ticket_id FROM ticket_event
     WHERE edited_at IS NOT NULL AND kind <> 'earlier' ORDER BY id`,
  );
  const everyWord = [...new Set([...rights.places.map(({ word }) => word), ...rights.redacted])];
  const seen = [];

  for (const login of Object.keys(rights.people)) {
    const note = (where, { status, body }, more) => {
      const words = wordsIn(typeof body === 'string' ? body : JSON.stringify(body));
      seen.push({ login, where, status, words, ...more });
    };
    const page = async (path, where = path, more = {}) =>
      note(where, await fetched(desk[login], path), more);
    const call = async (route, where, body) => note(`API ${where}`, await api[login](route, body));

    for (const path of ['/my', '/console?view=all', '/approvals', `/search?q=${STEM}`])
      await page(path);
    await page('/export/tickets.csv?view=all');
    for (const requester of new Set(rights.unmerged.map((ticket) => ticket.requester)))
      await page(`/people/${desk.ids[requester]}`, `the page of ${requester}`);
    await call('GET /tickets', 'tickets');
    await call('POST /suggestions', 'suggestions', { subject: everyWord.join(' '), limit: 100 });

    for (const ticket of rights.tickets) {
      const [path, name] = [`/tickets/${ticket.id}`, player.nameOf(ticket)];
      await page(path, name, !ticket.mergedInto && { ticket });
      await call(`GET ${path}`, name);
      if (rights.people[login].role === 'technician')
        await page(`${path}/similar?part=1`, `those similar to ${name}`);
    }
    for (const [at, id] of fileIds.entries()) await page(`/files/${id}`, `file ${at + 1}`);
    for (const { id, ticket_id: ticketId } of edited)
      await page(`/tickets/${ticketId}/messages/${id}/versions`, 'versions of a message');
    for (const [at, id] of approvalIds.entries())
      await page(`/approvals/${id}`, `approval ${at + 1}`);

    // That a search finds a ticket gives the word away, even with no excerpt.
    const readable = rights.readable(login);
    const onTheirTickets = rights.places.filter(({ ticket }) => rights.sees(login, ticket));
    const sought = new Set([...onTheirTickets.map(({ word }) => word), ...rights.redacted]);
    for (const word of [...sought].filter((one) => !readable.includes(one))) {
      const { status, body } = await fetched(desk[login], `/search?q=${word}`);
      const words = /href="\/tickets\/\d/.test(body) ? [word] : [];
      seen.push({ login, where: `a search for ${word}`, status, words });
    }
  }
  return seen;
}

/** For each view: its count in the side bar, if it is there, and in its heading, and its tickets. */
export async function consoleOf({ desk, rights }, login) {
  const views = {};
  for (const view of VIEWS) {
    const page = await desk[login].get(view === 'open' ? '/console' : `/console?view=${view}`);
    views[view] = {
      beside: page.all('.views [aria-current] .count').map(Number)[0],
      heading: Number(page.all('h1 .count')[0]),
      listed: page
        .all('td.number')
        .map((id) => rights.tickets.indexOf(rights.numbered(Number(id))) + 1),
    };
  }
  return views;
}
