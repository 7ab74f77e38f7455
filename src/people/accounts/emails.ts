/** Mail with a one-time link. The link is made as the mail is sent, so the outbox never holds one. */
import { baseUrl } from '../../platform/config.ts';
import type { Email } from '../../platform/mail/email.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import type { OutboxItem } from '../../platform/outbox/procedures.ts';
import type { MailTemplates } from '../../platform/outbox/templates.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { DAY, HOUR } from '../../platform/util/time.ts';
import { personByEmail } from '../profiles/people.ts';
import type { Person } from '../profiles/procedures.ts';
import { isContactAt } from '../profiles/proven-addresses.ts';
import { issueLink } from '../sign-in/links.ts';
import type { Purpose } from '../sign-in/procedures.ts';

const PATHS: Record<Purpose, string> = {
  'first-manager': '/setup',
  password: '/password/new',
  'sign-up': '/sign-up/details',
  email: '/profile/email',
};

const UNASKED = t('If you did not ask for this, you can ignore it.');

export function accountTemplates(services: Services): MailTemplates {
  const company = services.config.COMPANY_NAME;
  const base = baseUrl(services.config);
  /** Only the main address opens an account: others may read the mail of a further one. */
  const mayHavePassword = (person: Person, { address }: OutboxItem) =>
    person.active &&
    ['local', 'contact'].includes(person.source) &&
    (caseless(person.email) === caseless(address) || isContactAt(person, address));

  type Link = (purpose: Purpose, lifetime: number, personId?: number) => Promise<string>;
  const template = (
    title: Message,
    write: (owner: Person | undefined, link: Link, item: OutboxItem) => Promise<Email | undefined>,
  ) => ({
    title,
    async compose(item: OutboxItem, mode: 'send' | 'preview') {
      const link: Link = async (purpose, lifetime, personId) => {
        const token =
          mode === 'send'
            ? await issueLink(services, purpose, lifetime, { personId, email: item.address })
            : '…';
        return `${base}${PATHS[purpose]}?token=${token}`;
      };
      return write(await personByEmail(services, item.address), link, item);
    },
  });

  const choosePassword = async (owner: Person, link: Link) => ({
    subject: t('Choose a password for the {company} help desk', { company }),
    text: t('Your login is {login}. This link works once, for an hour.', { login: owner.login }),
    action: { label: t('Choose a password'), url: await link('password', HOUR, owner.id) },
    footer: UNASKED,
  });

  // Whether an address has an account is decided here, out of sight of whoever asked.
  return {
    invitation: template(t('Invitation'), async (owner, link, item) => {
      if (!owner || !mayHavePassword(owner, item)) return undefined;
      return {
        subject: t('Your account on the {company} help desk', { company }),
        text: t('You have been given the login {login}. This link works once, for seven days.', {
          login: owner.login,
        }),
        action: { label: t('Choose a password'), url: await link('password', 7 * DAY, owner.id) },
      };
    }),
    recovery: template(t('Password recovery'), async (owner, link, item) =>
      owner?.source === 'local' && mayHavePassword(owner, item)
        ? choosePassword(owner, link)
        : undefined,
    ),
    'sign-up': template(t('Sign-up'), async (owner, link, item) => {
      if (owner) return mayHavePassword(owner, item) ? choosePassword(owner, link) : undefined;
      return {
        subject: t('Finish signing up to the {company} help desk', { company }),
        text: t('This link works once, for a day.'),
        action: { label: t('Create your account'), url: await link('sign-up', DAY) },
        footer: UNASKED,
      };
    }),
    'confirm-email': template(t('Address confirmation'), async (_owner, link, { personId }) => ({
      subject: t('Confirm your address for the {company} help desk', { company }),
      text: t('This link works once, for a day.'),
      action: { label: t('Confirm this address'), url: await link('email', DAY, personId ?? 0) },
      footer: UNASKED,
    })),
  };
}
