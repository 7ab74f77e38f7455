/** The yardstick: Express and EJS, rendering 50 rows from memory. */
import ejs from 'ejs';
import express from 'express';

const rows = Array.from({ length: 50 }, (_, id) => ({
  id,
  subject: `The printer on floor ${id} jams & smokes`,
  requester: 'Emma Clarke',
  assignee: 'Tom Okafor',
  status: 'In progress',
  priority: 'Normal',
  updated: new Date(),
}));
const render =
  ejs.compile(`<!doctype html><title>Tickets</title><table><% for (const row of rows) { %>
  <tr><td><%= row.id %></td><td><a href="/tickets/<%= row.id %>"><%= row.subject %></a></td><td><%= row.requester %></td>
  <td><%= row.assignee %></td><td><%= row.status %></td><td><%= row.priority %></td><td><%= row.updated.toISOString() %></td></tr>
<% } %></table>`);

express()
  .get('/', (_req, res) => res.send(render({ rows })))
  .listen(Number(process.env.PORT), '127.0.0.1', () => console.log('is serving'));
