/** The fields that can be imported, and the headers that they go by, likeliest first. */
import { folded } from '../../platform/util/text.ts';

export interface Field {
  label: string;
  /** Separated by commas. */
  headers: string;
  /** Whether several columns may feed it. */
  repeats?: boolean;
  isDate?: boolean;
}

const field = (label: string, headers: string, more?: Partial<Field>): Field => ({
  label,
  headers: `${label}, ${headers}`,
  ...more,
});
const date = { isDate: true };
const repeats = { repeats: true };

export const FIELDS = {
  tickets: {
    externalId: field(
      'Old number',
      'issue key, ticket number, ticket id, key, issue id, id, #, number, ticket',
    ),
    ownId: field('Deskhand number', ''),
    subject: field('Subject', 'summary, title, titre, titel, betreff'),
    description: field('Description', 'body, message, details, content, beschreibung'),
    requester: field(
      'Requester',
      'requester requester, reporter, customer, created by, creator, reporter id, demandeur demandeur, demandeur',
    ),
    requesterName: field('Requester name', 'from, full name, contact name'),
    requesterEmail: field('Requester email', 'from email, email, email address, contact id'),
    assignee: field(
      'Assignee',
      'agent assigned, assigned to technician, assigned to, owner, agent, technician, attribue a technicien',
    ),
    queue: field('Queue', 'group, department, assigned to technician group'),
    category: field(
      'Category',
      'help topic, custom field request type, custom field customer request type, request type, issue type, type, categorie, kategorie',
    ),
    priority: field('Priority', 'priorite, prioritat'),
    status: field('Status', 'current status, state, statut'),
    state: field('Status meaning', ''),
    location: field('Location', 'site, lieu'),
    tags: field('Tags', 'labels, tag', repeats),
    createdAt: field(
      'Created',
      'created at, date created, opening date, created time, created on, create date, opened, date d ouverture, erstellt',
      date,
    ),
    updatedAt: field(
      'Updated',
      'updated at, last updated, last update, last update time, last updated time',
      date,
    ),
    resolvedAt: field(
      'Resolved',
      'resolution date, resolved time, closed date, closed at, closing date, closed time, closed on, closed',
      date,
    ),
    comment: field('Comment', 'comments', repeats),
    conversation: field('Conversation', ''),
    note: field('Keep in a note', '', repeats),
  },
  people: {
    login: field('Login', 'samaccountname, username, user name, account'),
    email: field('Email', 'email address, mail, e mail'),
    principal: field('User principal name', 'upn'),
    firstName: field('First name', 'given name'),
    lastName: field('Last name', 'surname, sn, family name'),
    name: field('Display name', 'full name, name, cn'),
    phone: field('Phone', 'telephone number, office phone, telephone, mobile'),
    department: field('Department', ''),
    title: field('Title', 'job title'),
    location: field('Location', 'office, physical delivery office name, site'),
    lineManager: field('Line manager', 'manager'),
    role: field('Deskhand role', ''),
    active: field('Active', 'enabled'),
    accountControl: field('User account control', ''),
    objectClass: field('Object class', ''),
  },
  assets: {
    tag: field('Tag', 'asset tag, inventory number, asset id, name, id'),
    type: field('Type', 'asset type, category'),
    model: field('Model', ''),
    serial: field('Serial number', 'serial, service tag'),
    holder: field('Holder', 'user, assigned to, owner'),
    location: field('Location', 'site'),
    state: field('State', 'status'),
    warrantyEnd: field(
      'Warranty end',
      'warranty, warranty expiry, warranty expiration date, warranty expires',
      date,
    ),
  },
} satisfies Record<string, Record<string, Field>>;

export type Kind = keyof typeof FIELDS;
export type Fields = Record<string, Field>;

export const IGNORE = 'ignore';
/** The columns that a file of bad rows starts with. */
export const PROBLEM_COLUMNS = ['Import line', 'Import problem'];

export const headerKey = (header: string) => folded(header).replace(/[^\p{L}\p{N}#]/gu, '');

export const keysOf = (name: string, { headers }: Field) =>
  [name, ...headers.split(',')].map(headerKey).filter(Boolean);

/** The field of each column. `chosen` holds what a person said, by header. */
export function mapColumns(
  headers: string[],
  fields: Fields,
  chosen: Map<string, string>,
): string[] {
  const keys = headers.map(headerKey);
  const columns = keys.map(
    (key) => chosen.get(key) ?? (PROBLEM_COLUMNS.map(headerKey).includes(key) ? IGNORE : undefined),
  );
  for (const [name, one] of Object.entries(fields)) {
    for (const key of keysOf(name, one)) {
      keys.forEach((header, at) => {
        if (header === key && (one.repeats || !columns.includes(name))) columns[at] ??= name;
      });
    }
  }
  return columns.map((name) => name ?? ('note' in fields ? 'note' : IGNORE));
}

/** As Jira names them too. */
export const customHeader = (name: string) => `Custom field (${name})`;
