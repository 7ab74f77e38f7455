import { ENDPOINTS } from '../../src/channels/api/endpoints.ts';

/**
 * Who gets through each route. The ticket in an address is Emma's, in Tom's queue; Eric is another
 * employee, Oscar a technician outside the queue, and Maria a manager. Other things are Tom's.
 */
const everyone = ['emma', 'eric', 'tom', 'oscar', 'maria'];

const listPages = (name) =>
  ['GET _', 'GET _/new', 'POST _', 'GET _/:id', 'POST _/:id', 'POST _/:id/removal']
    .join(', ')
    .replaceAll('_', `/admin/${name}`);

export const EXPECTED = [
  [everyone, 'GET /editor'],
  [
    ['tom', 'maria'],
    'GET /tickets/:id/colleagues, GET /tickets/:id/canned, GET /tickets/:id/article',
  ],
  // A session is no use on the API.
  [[], ENDPOINTS.map(({ route }) => route.replace(' ', ' /api/v1')).join(', ')],
  [
    ['maria'],
    `GET /admin/people/:id/addresses, POST /admin/people/:id/addresses,
     POST /admin/people/:id/addresses/removal, GET /admin/people/:id/merge,
     POST /admin/people/:id/merge/preview, POST /admin/people/:id/merge,
     GET /admin/people/:id/bindings, POST /admin/people/:id/bindings/removal`,
  ],
  [['tom', 'oscar', 'maria'], 'GET /shortcuts, GET /profile/signature, POST /profile/signature'],
  [
    ['tom'],
    `GET /tickets/:id/messages/:eventId/edit, POST /tickets/:id/messages/:eventId/edit,
     POST /tickets/:id/messages/:eventId/withdrawal`,
  ],
  [
    ['tom', 'maria'],
    `GET /tickets/:id/messages/:eventId/versions, GET /tickets/:id/side, POST /tickets/:id/side,
     GET /tickets/:id/side/:eventId, POST /tickets/:id/side/:eventId`,
  ],
  [['tom', 'oscar', 'maria'], 'GET /export/tickets.csv, GET /export/assets.csv'],
  [
    ['maria'],
    `GET /export/people.csv, GET /admin/import, POST /admin/import, GET /admin/import/:id,
     POST /admin/import/:id, GET /admin/privacy, POST /admin/privacy/exports,
     POST /admin/privacy/anonymisations, POST /admin/privacy/retention`,
  ],
  [
    ['stranger', ...everyone],
    `GET /healthz, GET /login, POST /login, GET /login/code, POST /login/code, POST /logout,
     GET /api/v1/openapi.json, GET /password, POST /password, GET /sign-up, POST /sign-up`,
  ],
  // These need a link from a mail, a token, or a directory.
  [
    [],
    `GET /setup, POST /setup, GET /password/new, POST /password/new, GET /sign-up/details,
     POST /sign-up/details, GET /profile/email, POST /profile/email,
     POST /admin/directory/preview, POST /admin/directory/syncs, POST /admin/directory/groups,
     GET /admin/mailboxes/consent, GET /ratings, POST /ratings`,
  ],
  [
    everyone,
    `GET /, GET /my, GET /console, GET /search, GET /sitemap, GET /tickets/new, POST /tickets/new,
     POST /tickets, GET /people, GET /people/matches, GET /people/:id, GET /profile, POST /profile,
     GET /profile/security, POST /profile/password, POST /profile/two-step,
     POST /profile/two-step/removal, GET /profile/tokens, POST /profile/tokens,
     POST /profile/tokens/:id/revocation, POST /files, GET /albums, GET /albums/:id,
     GET /albums/pictures/:id, GET /kb, GET /kb/:id, POST /kb/:id/votes, GET /blogs, GET /blogs/mine,
     GET /blogs/:id, GET /blogs/posts/:id, POST /blogs/posts/:id/comments, GET /problems/:id,
     POST /problems/:id/people, POST /suggestions, GET /shop, GET /shop/:id, GET /cart,
     GET /cart/checkout, POST /cart, POST /cart/:id,
     GET /orders, POST /orders, GET /approvals, GET /assets`,
  ],
  [
    ['emma', 'tom', 'maria'],
    `GET /tickets/:id, POST /tickets/:id/presence, POST /tickets/:id/messages,
     POST /tickets/:id/details, POST /tickets/:id/followers, POST /tickets/:id/closure,
     POST /tickets/:id/reopening, GET /files/:id, GET /files/:id/view, POST /files/:id/editing,
     GET /files/:id/edit, POST /files/:id/edit, GET /files/:id/preview, POST /files/:id/edits,
     GET /files/:id/parts/:number, GET /tickets/:id/quoted/:eventId`,
  ],
  [
    ['emma'],
    `GET /tickets/:id/card, POST /tickets/:id/card, GET /tickets/:id/card/:fileId,
     POST /tickets/:id/card/:fileId`,
  ],
  [
    ['tom', 'maria'],
    `POST /tickets/:id/claim, POST /tickets/:id/links, POST /tickets/:id/merge/preview,
     POST /tickets/:id/merge, GET /tickets/:id/split/:eventId, POST /tickets/:id/split/:eventId,
     GET /tickets/:id/strike, POST /tickets/:id/strike, POST /tickets/:id/canned,
     GET /canned/:id, POST /canned/:id, POST /canned/:id/removal, POST /views/:id/removal,
     POST /files/:id/removal, POST /tickets/:id/requester, POST /tickets/:id/draft,
     POST /tickets/:id/article, POST /tickets/:id/outage, GET /tickets/:id/similar,
     GET /blogs/:blogId/posts/new, POST /blogs/:blogId/posts, GET /posts/:id/edit, POST /posts/:id,
     GET /posts/:id/revisions, POST /posts/:id/revisions/:version, POST /posts/:id/removal,
     POST /blogs/posts/:id/comments/:commentId, GET /blogs/:id/edit, POST /blogs/:id,
     POST /blogs/:id/removal`,
  ],
  [
    ['tom', 'oscar', 'maria'],
    `GET /console/news, POST /console/queue, POST /console/changes, POST /views, GET /canned,
     GET /canned/new, POST /canned, GET /albums/new, POST /albums, POST /albums/pictures/:id,
     GET /albums/:id/edit, POST /albums/:id, POST /albums/:id/removal, POST /albums/:id/pictures,
     GET /kb/new, POST /kb, GET /blogs/new, POST /blogs`,
  ],
  [
    ['emma', 'tom', 'maria'],
    'GET /orders/:id, POST /orders/:id/cancellation, GET /approvals/:id, POST /approvals/:id',
  ],
  [
    ['tom', 'maria'],
    'POST /orders/:id/deliveries, POST /tickets/:id/approvals, POST /tickets/:id/assets',
  ],
  [
    ['tom', 'oscar', 'maria'],
    `GET /assets/new, POST /assets, GET /assets/:id, GET /assets/:id/edit, GET /assets/:id/label,
     POST /assets/:id`,
  ],
  [
    ['maria'],
    `GET /shop/new, POST /shop, GET /shop/:id/edit, POST /shop/:id, POST /shop/:id/removal,
     GET /admin/shop, POST /admin/shop`,
  ],
  [
    ['maria'],
    `GET /admin, GET /admin/audit, GET /admin/outbox, GET /admin/outbox/:id,
     POST /admin/outbox/retries, GET /admin/people, GET /admin/people/new, POST /admin/people,
     GET /admin/people/:id, POST /admin/people/:id, GET /admin/queues, GET /admin/queues/new,
     POST /admin/queues, GET /admin/queues/:id, POST /admin/queues/:id, GET /admin/lists/:list,
     POST /admin/lists/:list, GET /admin/lists/:list/:id, POST /admin/lists/:list/:id,
     POST /admin/lists/:list/:id/position, POST /admin/lists/:list/:id/removal,
     POST /admin/lists/:list/:id/restoration, GET /admin/directory,
     POST /admin/directory/groups/removal, GET /admin/fields, GET /admin/fields/new,
     POST /admin/fields, GET /admin/fields/:id, POST /admin/fields/:id, GET /admin/applications,
     POST /admin/applications, GET /admin/wording, POST /admin/wording, POST /admin/wording/preview,
     GET /admin/held-mail, POST /admin/held-mail/:id/release, POST /admin/held-mail/:id/removal,
     GET /admin/quarantine, POST /admin/quarantine/:id/release, POST /admin/quarantine/:id/removal,
     GET /admin/held-mail/senders, POST /admin/held-mail/senders, POST /admin/follow-ups,
     GET /admin/mailboxes, GET /admin/mailboxes/new, POST /admin/mailboxes, GET /admin/mailboxes/:id,
     POST /admin/mailboxes/:id, GET /admin/mailboxes/:id/connect, POST /admin/mailboxes/:id/check,
     POST /admin/mailboxes/:id/removal, GET /reports, POST /blogs/roles, POST /admin/rules/preview,
     POST /admin/rules/:id/position,
     ${['calendars', 'service-levels', 'rules', 'webhooks', 'recurring'].map(listPages).join(', ')}`,
  ],
].flatMap(([allowed, routes]) => routes.split(/,\s+/).map((route) => ({ route, allowed })));
