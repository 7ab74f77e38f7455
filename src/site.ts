/** The pages that menus, breadcrumbs and the site map lead to. */
import { Router, type RequestHandler } from 'express';
import { cachedSetup } from './db/setup-cache.ts';
import { LISTS } from './lists/kinds.ts';
import type { Services } from './services.ts';
import { allow } from './web/access.ts';
import { sectionsGet } from './web/procedures.ts';
import type { Place } from './web/site-map.ts';
import { EVERYONE, MANAGERS, STAFF } from './web/user.ts';

const admin = (
  group: string,
  path: string,
  title: string,
  icon: string,
  description: string,
): Place => ({ path: `/admin/${path}`, title, description, icon, group, roles: MANAGERS });

export const PLACES: Place[] = [
  {
    path: '/console',
    title: 'Console',
    description: 'The tickets in your queues.',
    icon: 'inbox',
    roles: STAFF,
    covers: /^\/tickets\/\d/,
  },
  {
    path: '/my',
    title: 'My tickets',
    description: 'What you have asked for, and where it stands.',
    icon: 'ticket',
    roles: EVERYONE,
    covers: /^\/(tickets\/\d|problems\/)/,
    menu: EVERYONE,
  },
  {
    path: '/tickets/new',
    title: 'Add a ticket',
    description: 'Report a problem or ask for something.',
    icon: 'plus',
    roles: EVERYONE,
  },
  {
    path: '/search',
    title: 'Search',
    description: 'Tickets, articles and people.',
    icon: 'search',
    roles: EVERYONE,
  },
  {
    path: '/canned',
    title: 'Canned replies',
    description: 'Answers that you give often.',
    icon: 'reply',
    roles: STAFF,
    menu: STAFF,
  },
  {
    path: '/kb',
    title: 'Knowledge base',
    description: 'Answers that others have needed too.',
    icon: 'book',
    roles: EVERYONE,
    menu: EVERYONE,
    section: 'articles',
  },
  {
    path: '/shop',
    title: 'Shop',
    description: 'Order equipment, software and access.',
    icon: 'cart',
    roles: EVERYONE,
    menu: EVERYONE,
    section: 'shop',
    covers: /^\/(cart|orders)/,
  },
  {
    path: '/cart',
    title: 'Cart',
    description: 'What you are about to order.',
    icon: 'cart',
    roles: EVERYONE,
  },
  {
    path: '/orders',
    title: 'Orders',
    description: 'What has been ordered, and where it stands.',
    icon: 'cart',
    roles: EVERYONE,
  },
  {
    path: '/approvals',
    title: 'Approvals',
    description: 'What waits for your decision.',
    icon: 'check',
    roles: EVERYONE,
  },
  {
    path: '/assets',
    title: 'Assets',
    description: 'Equipment, and who holds it.',
    icon: 'laptop',
    roles: EVERYONE,
    menu: EVERYONE,
    section: 'assets',
  },
  {
    path: '/blogs',
    title: 'Blogs',
    description: 'News from IT and other teams.',
    icon: 'pen',
    roles: EVERYONE,
    menu: EVERYONE,
    section: 'blogs',
  },
  {
    path: '/albums',
    title: 'Albums',
    description: 'Floor plans, which cable is which, and other pictures.',
    icon: 'picture',
    roles: EVERYONE,
    menu: EVERYONE,
    section: 'albums',
  },
  {
    path: '/people',
    title: 'People',
    description: 'Find a colleague.',
    icon: 'people',
    roles: EVERYONE,
    menu: EVERYONE,
  },
  {
    path: '/profile',
    title: 'Profile',
    description: 'Your details, mail choices, password and API tokens.',
    icon: 'people',
    roles: EVERYONE,
  },
  {
    path: '/reports',
    title: 'Reports',
    description: 'What needs you today, and how the desk is doing.',
    icon: 'chart',
    roles: MANAGERS,
    menu: MANAGERS,
  },
  {
    path: '/admin',
    title: 'Administration',
    description: 'How the desk is set up.',
    icon: 'sliders',
    roles: MANAGERS,
    menu: MANAGERS,
  },
  admin('Team', 'people', 'People and roles', 'people', 'Accounts, and what each may do.'),
  admin('Team', 'queues', 'Queues', 'inbox', 'Where tickets go, and who works them.'),
  admin(
    'Team',
    'directory',
    'Directory',
    'sync',
    'The sync with Active Directory, and its groups.',
  ),
  ...Object.values(LISTS).map(({ slug, title, description }) =>
    admin('Lists', `lists/${slug}`, title, 'list', description),
  ),
  admin('Lists', 'fields', 'Custom fields', 'sliders', 'More questions for a queue or a category.'),
  admin('Lists', 'applications', 'Add an application', 'bug', 'A queue that takes bug reports.'),
  admin(
    'Deadlines and rules',
    'service-levels',
    'Service levels',
    'history',
    'How soon tickets are answered and resolved.',
  ),
  admin('Deadlines and rules', 'calendars', 'Calendars', 'calendar', 'Working hours and holidays.'),
  admin(
    'Deadlines and rules',
    'rules',
    'Rules',
    'bolt',
    'What the desk does by itself, in this order.',
  ),
  admin(
    'Deadlines and rules',
    'webhooks',
    'Webhooks',
    'sync',
    'Teams, Slack and other systems that rules call.',
  ),
  admin(
    'Deadlines and rules',
    'recurring',
    'Recurring tickets',
    'ticket',
    'Tickets that are filed on a schedule.',
  ),
  admin(
    'Deadlines and rules',
    'shop',
    'Orders and approvals',
    'cart',
    'Which orders need approval, and from whom.',
  ),
  admin('Mail', 'mailboxes', 'Mailboxes', 'inbox', 'The addresses that people write to.'),
  admin('Mail', 'held-mail', 'Held mail', 'moon', 'Mail that was not taken in, and why.'),
  admin('Mail', 'wording', 'Wording', 'reply', 'What the desk’s mail says.'),
  admin('Mail', 'outbox', 'Outbox', 'mail', 'Mail that was sent, or is waiting to be.'),
  admin(
    'Records',
    'import',
    'Import and export',
    'sync',
    'Tickets, people and assets as CSV or Excel files.',
  ),
  admin(
    'Records',
    'privacy',
    'Privacy',
    'person',
    'One person’s data, and how long tickets are kept.',
  ),
  admin('Records', 'audit', 'Audit log', 'history', 'Who changed what on these pages.'),
];

const loadFilled = cachedSetup(async (db) => (await db.call(sectionsGet, {})).filled);

export function filledSections(services: Services): RequestHandler {
  return async (req, res, next) => {
    if (req.user?.role === 'employee') res.locals.filled = await loadFilled(services, req.user);
    next();
  };
}

export function siteRoutes(): Router {
  return Router()
    .get('/admin', allow(MANAGERS), (_req, res) => res.page('site/admin'))
    .get('/sitemap', allow(EVERYONE), (_req, res) => res.page('site/map'));
}
