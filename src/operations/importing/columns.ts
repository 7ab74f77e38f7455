/** The fields that can be imported, and the headers that they go by, likeliest first. */
import { t, type Message, type Words } from '../../platform/messages/message.ts';
import { folded } from '../../platform/util/text.ts';

export interface Field {
  /** Its header in an export, which is always English. */
  label: string;
  /** What the pages call it. */
  title: Words;
  /** Separated by commas. */
  headers: string;
  /** Whether several columns may feed it. */
  repeats?: boolean;
  isDate?: boolean;
}

const field = (title: Message, headers: string, more?: Partial<Field>): Field => ({
  label: String(title),
  title,
  headers: `${String(title)}, ${headers}`,
  ...more,
});
const date = { isDate: true };
const repeats = { repeats: true };

export const FIELDS = {
  tickets: {
    externalId: field(
      t('Old number'),
      'issue key, ticket number, ticket id, key, issue id, id, #, number, ticket',
    ),
    ownId: field(t('Deskhand number'), ''),
    subject: field(t('Subject'), 'summary, title, titre, titel, betreff'),
    description: field(t('Description'), 'body, message, details, content, beschreibung'),
    requester: field(
      t('Requester'),
      'requester requester, reporter, customer, created by, creator, reporter id, demandeur demandeur, demandeur',
    ),
    requesterName: field(t('Requester name'), 'from, full name, contact name'),
    requesterEmail: field(t('Requester email'), 'from email, email, email address, contact id'),
    assignee: field(
      t('Assignee'),
      'agent assigned, assigned to technician, assigned to, owner, agent, technician, attribue a technicien',
    ),
    queue: field(t('Queue'), 'group, department, assigned to technician group'),
    category: field(
      t('Category'),
      'help topic, custom field request type, custom field customer request type, request type, issue type, type, categorie, kategorie',
    ),
    priority: field(t('Priority'), 'priorite, prioritat'),
    status: field(t('Status'), 'current status, state, statut'),
    state: field(t('Status meaning'), ''),
    location: field(t('Location'), 'site, lieu'),
    tags: field(t('Tags'), 'labels, tag', repeats),
    createdAt: field(
      t('Created'),
      'created at, date created, opening date, created time, created on, create date, opened, date d ouverture, erstellt',
      date,
    ),
    updatedAt: field(
      t('Updated'),
      'updated at, last updated, last update, last update time, last updated time',
      date,
    ),
    resolvedAt: field(
      t('Resolved'),
      'resolution date, resolved time, closed date, closed at, closing date, closed time, closed on, closed',
      date,
    ),
    comment: field(t('Comment'), 'comments', repeats),
    conversation: field(t('Conversation'), ''),
    note: field(t('Keep in a note'), '', repeats),
  },
  people: {
    login: field(t('Login'), 'samaccountname, username, user name, account'),
    email: field(t('Email'), 'email address, mail, e mail'),
    principal: field(t('User principal name'), 'upn'),
    firstName: field(t('First name'), 'given name'),
    lastName: field(t('Last name'), 'surname, sn, family name'),
    name: field(t('Display name'), 'full name, name, cn'),
    phone: field(t('Phone'), 'telephone number, office phone, telephone, mobile'),
    department: field(t('Department'), ''),
    title: field(t('Title'), 'job title'),
    location: field(t('Location'), 'office, physical delivery office name, site'),
    lineManager: field(t('Line manager'), 'manager'),
    role: field(t('Deskhand role'), ''),
    active: field(t('Active'), 'enabled'),
    accountControl: field(t('User account control'), ''),
    objectClass: field(t('Object class'), ''),
  },
  assets: {
    tag: field(t('Tag'), 'asset tag, inventory number, asset id, name, id'),
    type: field(t('Type'), 'asset type, category'),
    model: field(t('Model'), ''),
    serial: field(t('Serial number'), 'serial, service tag'),
    holder: field(t('Holder'), 'user, assigned to, owner'),
    location: field(t('Location'), 'site'),
    state: field(t('State'), 'status'),
    warrantyEnd: field(
      t('Warranty end'),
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
