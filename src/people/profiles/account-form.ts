/** The form on which a manager adds or changes a person. */
import { z } from 'zod';
import type { Caller } from '../../platform/db/database.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { outboxAdd } from '../../platform/outbox/procedures.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { checkbox, choices, oneOf, unlessEmpty } from '../../platform/web/fields.ts';
import { parse, type Typed } from '../../platform/web/forms.ts';
import { ROLES, type SignedIn } from '../../platform/web/user.ts';
import { detailsForm, type Details } from './details.ts';
import { hashPassword, newPassword } from './passwords.ts';
import { addPerson, pickPerson, updatePerson } from './people.ts';
import { personTotpSet, type Person, type Source } from './procedures.ts';

export const roleField = oneOf(ROLES, t('Choose a role'));

const accessForm = z.object({
  role: roleField,
  active: checkbox,
  queueIds: choices(t('Choose queues from the list')),
  signIn: oneOf(['local', 'external'], t('Choose how they sign in')).default('local'),
  password: unlessEmpty(newPassword),
  invite: checkbox,
  resetTwoStep: checkbox,
  outside: checkbox,
});

/** A directory's person stays one until they are given a password, and so does a contact. */
function sourceOf(
  person: Person | undefined,
  { signIn, password, invite }: z.output<typeof accessForm>,
): Source {
  if (signIn === 'external') return person?.source === 'directory' ? 'directory' : 'external';
  return person?.source === 'contact' && !password && !invite ? 'contact' : 'local';
}

async function detailsIn(
  services: Services,
  typed: Typed,
  person: Person | undefined,
): Promise<Details> {
  if (person?.source === 'directory') return person;
  const text = (name: string) => (typeof typed[name] === 'string' ? typed[name].trim() : '');
  // A login that Windows made need not be one that could be typed here.
  const unchanged = person && caseless(text('login')) === person.login;
  const details = parse(detailsForm, { ...typed, ...(unchanged && { login: '-' }) });
  const manager = text('lineManager');
  const sameManager = manager === person?.lineManagerLogin;
  const lineManagerId = sameManager
    ? person.lineManagerId
    : manager
      ? (await pickPerson(services, 'lineManager', manager)).id
      : null;
  if (person && lineManagerId === person.id)
    throw new InvalidInput({ lineManager: t('Nobody is their own line manager') });
  return { ...details, lineManagerId, login: unchanged ? person.login : details.login };
}

export async function readAccount(services: Services, typed: Typed, person: Person | undefined) {
  const access = parse(accessForm, typed);
  const details = await detailsIn(services, typed, person);
  const source = sourceOf(person, access);
  const invite = source === 'local' && access.invite && !access.password;
  if (invite && !details.email)
    throw new InvalidInput({ email: t('An invitation needs an email address') });
  const account = {
    ...details,
    role: access.role,
    queueIds: access.queueIds,
    source,
    passwordHash:
      source === 'local' && access.password ? await hashPassword(access.password) : undefined,
    outside: source === 'contact' && access.outside,
  };
  return { account, invite, active: access.active, resetTwoStep: access.resetTwoStep };
}

export async function saveAccount(
  services: Services,
  by: SignedIn,
  person: Person | undefined,
  { account, invite, active, resetTwoStep }: Awaited<ReturnType<typeof readAccount>>,
): Promise<void> {
  async function also(tx: Caller, id: number) {
    if (resetTwoStep) await tx.call(personTotpSet, { id, step: 0, codeHashes: '[]' });
    if (invite)
      await tx.call(outboxAdd, {
        template: 'invitation',
        personId: id,
        address: account.email,
        data: '{}',
        now: services.now(),
      });
  }
  if (person) await updatePerson(services, by, person, { ...account, active }, also);
  else await addPerson(services, by, account, also);
}
