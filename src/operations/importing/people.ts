import { addContact } from '../../people/profiles/contacts.ts';
import { detailsForm, sparseDetails, withKeys } from '../../people/profiles/details.ts';
import { personByEmail, personByLogin } from '../../people/profiles/people.ts';
import {
  personAccessSet,
  personOutsideSet,
  personUpdate,
} from '../../people/profiles/procedures.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { oneOf } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import { ROLES } from '../../platform/web/user.ts';
import { firstOnly, type Context, type Entry, type Importer } from './entry.ts';

const roleField = oneOf(ROLES, t('The role is one of {roles}', { roles: ROLES }));

/** csvde writes text that is not ASCII as `X'4ac3b6'`. */
const decoded = (text: string) =>
  text.replace(/^X'((?:[0-9a-f]{2})+)'$/i, (_, hex: string) => Buffer.from(hex, 'hex').toString());

/** Someone who has an account is left alone. A contact, known only by name, gets the file's details. */
export function personImporter({ services, names }: Context): Importer {
  const [firstLogin, firstEmail] = [
    firstOnly(t('An earlier row has the same login')),
    firstOnly(t('An earlier row has the same email address')),
  ];
  const reportsTo = new Map<string, string>();

  async function prepare(entry: Entry) {
    const text = (field: string) => decoded(entry.text(field));
    if (/computer|group|organizationalunit/i.test(text('objectClass')))
      throw new InvalidInput({ '': t('It is not a person') });
    const email = text('email') || text('principal');
    const login = text('login').replace(/^\S+\\/, '') || email;
    const sparse = sparseDetails(login, text('name') || login, email);
    const details = parse(detailsForm, {
      ...sparse,
      ...(text('firstName') && { firstName: text('firstName'), lastName: text('lastName') }),
      phone: text('phone'),
      department: text('department'),
      title: text('title'),
    });
    const role = parse(roleField, caseless(text('role')) || 'employee');
    const active =
      !/^(false|no|0)$/i.test(text('active')) && (Number(text('accountControl')) & 2) === 0;
    firstLogin(details.login);
    if (details.email) firstEmail(caseless(details.email));

    const [byLogin, byEmail] = [
      await personByLogin(services, details.login),
      await personByEmail(services, details.email),
    ];
    if (byLogin && byEmail && byLogin.id !== byEmail.id)
      throw new InvalidInput({
        '': t('{login} already has the address {address}', {
          login: byEmail.login,
          address: details.email,
        }),
      });
    const known = byLogin ?? byEmail;
    const shown = [details.login, withKeys(details).name, details.email, details.department];
    if (known && known.source !== 'contact') return { shown };

    const after = {
      ...details,
      locationId: await names.location(text('location')),
    };
    if (text('lineManager')) reportsTo.set(details.login, text('lineManager'));
    if (
      known &&
      Object.entries({ ...after, role, active }).every(
        ([name, value]) => known[name as keyof typeof known] === value,
      )
    )
      return { shown };
    async function write(inside: Services) {
      const id = known?.id ?? (await addContact(inside, after));
      if (known) await inside.db.call(personUpdate, { ...known, ...withKeys(after) });
      if (known?.outside) await inside.db.call(personOutsideSet, { id, outside: false });
      if (role !== 'employee' || !active)
        await inside.db.call(personAccessSet, { id, role, active, queueIds: [] });
    }
    return { shown, write };
  }

  /** Line managers come last, because one may stand further down in the file. */
  async function finish() {
    for (const [login, named] of reportsTo) {
      const person = await personByLogin(services, login);
      const manager = await names.find(named).catch((error: unknown) => {
        if (error instanceof InvalidInput) return undefined;
        throw error;
      });
      if (person && manager && ![person.id, person.lineManagerId].includes(manager.id)) {
        await services.db.call(personUpdate, {
          ...person,
          ...withKeys(person),
          lineManagerId: manager.id,
        });
      }
    }
  }
  return { prepare, finish };
}
