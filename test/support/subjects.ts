/** Makes what the parameters of a route stand for, anew each time, since a request may use it up. */
import { receive } from '../../src/channels/inbound/receiving.ts';
import { addFile } from '../../src/platform/files/files.ts';
import { numberOf } from './desk.ts';
import { compose, postOffice } from './mail.ts';
import { png, quarters } from './pictures.ts';
import { freePort } from './program.ts';

export const CONFIDENTIAL = 'Confidential-words';
export const INTERNAL = 'Internal-words';

let count = 0;

export async function latest(desk, table) {
  return (await desk.storage.query(`SELECT MAX(id) AS id FROM ${table}`))[0].id;
}

export const latestMessage = (desk) => latest(desk, 'ticket_event WHERE body IS NOT NULL');

async function ticket(desk) {
  const path = await desk.file(desk.emma, CONFIDENTIAL);
  await desk.tom.post(`${path}/messages`, { kind: 'note', body: INTERNAL });
  await desk.emma.post(`${path}/messages`, { body: CONFIDENTIAL });
  return { id: numberOf(path), eventId: await latest(desk, 'ticket_event') };
}

const making = (table, make) => async (desk) => {
  await make(desk, `Made ${count++}`);
  return { id: await latest(desk, table) };
};

const uploading = async (visitor, path, fields) =>
  visitor.post(
    path,
    { ...fields, upload: await png('x.png', quarters(4, 4)) },
    { multipart: true },
  );

const album = making('album', (desk, title) => desk.tom.post('/albums', { title }));

async function resolvedTicket(desk) {
  const { id } = await ticket(desk);
  await desk.tom.post(`/tickets/${id}/messages`, { then: 'resolved' });
  await uploading(desk.emma, '/files');
  return { id, fileId: await latest(desk, 'stored_file') };
}

/** Maria adds an item to one of the admin pages' lists. */
const listed = (name, fields) => ({
  async [`/admin/${name}/`](desk) {
    const made = `Made ${count++}`;
    const page = await desk.maria.submit(`/admin/${name}/new`, 'Save', { name: made, ...fields() });
    return { id: (await page.follow(made)).id };
  },
});

async function blog(desk) {
  if (!(await latest(desk, 'blog'))) await desk.tom.post('/blogs', { name: 'Notes' });
  const id = await latest(desk, 'blog');
  return { id, blogId: id };
}

const published = { title: 'Hello', body: 'World', published: 'on' };
const post = making('post', async (desk) =>
  desk.tom.post(`/blogs/${(await blog(desk)).id}/posts`, published),
);

async function outage(desk) {
  const { id } = await ticket(desk);
  await desk.tom.post(`/tickets/${id}/outage`, { publicTitle: 'Something is down' });
  return { id };
}

const product = making('product', (desk, name) =>
  desk.maria.submit('/shop/new', 'Save', { name, needsApproval: 'on' }),
);

async function order(desk) {
  await desk.emma.post(`/cart/${(await product(desk)).id}`, { quantity: '1' });
  const address = { street: 'x', postcode: 'x', city: 'x', country: 'x' };
  await desk.emma.submit('/cart/checkout', 'Place order', { ...address, reason: CONFIDENTIAL });
}

async function edited(desk) {
  const { id } = await ticket(desk);
  await desk.tom.post(`/tickets/${id}/messages`, { body: INTERNAL });
  const eventId = await latestMessage(desk);
  await desk.tom.post(`/tickets/${id}/messages/${eventId}/edit`, { body: CONFIDENTIAL });
  return { id, eventId };
}

async function sideConversation(desk) {
  const { id } = await ticket(desk);
  const mail = { to: 'sales@supplier.example', subject: INTERNAL, body: INTERNAL };
  await desk.tom.post(`/tickets/${id}/side`, mail);
  return { id, eventId: await latestMessage(desk) };
}

async function quoting(desk) {
  const raw = `From: emma@example.com\nSubject: Re: ${++count}\n\nYes\n\n> ${CONFIDENTIAL}`;
  const { ticketId } = await receive(desk.services, Buffer.from(raw));
  return { id: ticketId, eventId: await latestMessage(desk) };
}

async function enclosedMail(desk) {
  const content = await compose({
    from: 'a@example.com',
    attachments: [{ content: CONFIDENTIAL, filename: '1' }],
  });
  await postOffice(desk).send({
    attachments: [{ content, filename: 'enclosed.eml', contentDisposition: 'attachment' }],
  });
  const [{ id }] = await desk.storage.query(
    "SELECT MAX(id) AS id FROM stored_file WHERE name = 'enclosed.eml'",
  );
  return { id, number: 1 };
}

const SUBJECTS = {
  '/tickets/:id/quoted/': quoting,
  '/files/:id/parts/': enclosedMail,
  '/tickets/:id/messages/': edited,
  '/tickets/:id/side/': sideConversation,
  '/admin/import/': making('stored_file', (desk) => uploading(desk.maria, '/files')),
  '/shop/': product,
  '/cart/': product,
  '/orders/': making('shop_order', order),
  '/approvals/': making('approval', order),
  '/assets/': making('asset', (desk, tag) => desk.tom.post('/assets', { tag })),
  '/kb/': making('post', (desk) => desk.tom.post('/kb', published)),
  '/posts/': post,
  '/blogs/posts/': post,
  '/blogs/': blog,
  '/problems/': outage,
  ...listed('calendars', () => ({})),
  ...listed('service-levels', () => ({ reply: '1 h', queueId: count })),
  ...listed('rules', () => ({ addTags: 'x', active: [] })),
  ...listed('webhooks', () => ({ secretUrl: 'http://127.0.0.1/' })),
  ...listed('recurring', () => ({ description: 'x', first: '2999-01-01' })),
  '/tickets/:id/card': resolvedTicket,
  '/files/': making('stored_file', (desk) =>
    uploading(desk.emma, '/tickets', { description: CONFIDENTIAL }),
  ),
  '/albums/pictures/': making('stored_file', async (desk) =>
    uploading(desk.tom, `/albums/${(await album(desk)).id}/pictures`),
  ),
  '/albums/': album,
  '/admin/quarantine/': (desk) =>
    addFile(desk.services, desk.ids.emma, '1.2', [Buffer.from('x')], 'keep', {
      scan: 'infected',
      threat: '123',
    }),
  '/admin/held-mail/': making('inbound_mail', (desk, text) =>
    receive(desk.services, Buffer.from(text)),
  ),
  '/admin/mailboxes/': making('mailbox', async (desk) =>
    desk.maria.submit('/admin/mailboxes/new', 'Save', {
      address: 'it@example.com',
      host: '127.0.0.1',
      port: await freePort(),
      secret: 'x',
      active: [],
    }),
  ),
  '/tickets/': ticket,
  '/people/': (desk) => ({ id: desk.ids.eric }),
  '/admin/people/': (desk) => ({ id: desk.ids.eric }),
  '/canned/': making('canned_reply', (desk, name) =>
    desk.tom.post('/canned', { name, body: 'Hello', shared: 'on' }),
  ),
  '/views/': making('saved_view', (desk, name) => desk.tom.post('/views', { name, shared: 'on' })),
  '/admin/outbox/': making('outbox', ticket),
};

export async function addressFor(desk, pattern) {
  if (!pattern.includes(':')) return pattern;
  const [, make] = Object.entries(SUBJECTS).find(([prefix]) => pattern.startsWith(prefix)) ?? [];
  const values = { id: 1, version: 1, commentId: 1, list: 'categories', ...(await make?.(desk)) };
  return pattern.replace(/:(\w+)/g, (_, name) => values[name]);
}
