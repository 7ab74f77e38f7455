/** The further addresses that managers add and remove. */
import { z } from 'zod';
import { audited } from '../../platform/audit/audit.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { email, required } from '../../platform/web/fields.ts';
import type { Actor } from '../../platform/web/user.ts';
import { addAddress, addressKey, MAX_ADDRESSES } from './addresses.ts';
import { nameAndLogin } from './details.ts';
import { personKinds } from './kinds.ts';
import { personByEmail } from './people.ts';
import { addressList, addressRemove, type Person } from './procedures.ts';

export const furtherAddressForm = z.object({
  address: required(email(), t('Enter an email address')),
});

export async function listAddresses({ db }: Services, person: Person) {
  return (await db.call(addressList, { personId: person.id })).addresses;
}

export async function giveAddress(services: Services, by: Actor, person: Person, address: string) {
  const owner = (await personByEmail(services, address)) ?? person;
  const taken =
    owner.id === person.id
      ? t('{name} already has this address', { name: person.name })
      : t(
          '{name} ({login}) has this address. If they are the same person, merge them',
          nameAndLogin(owner),
        );
  const summary = personKinds('person-address-given', { ...nameAndLogin(person), address });
  const adding = atomically(services, (inside) =>
    audited(inside, { by, summary }, async () => {
      const further = (await listAddresses(inside, person)).filter(
        ({ origin }) => origin !== 'main',
      );
      if (further.length >= MAX_ADDRESSES)
        throw new InvalidInput({
          address: t('A person has at most {max} further addresses', { max: MAX_ADDRESSES }),
        });
      await addAddress(inside, person.id, address);
    }),
  );
  await mapRefusals({ 'email-taken': { address: taken } }, adding);
}

export async function removeAddress(
  services: Services,
  by: Actor,
  person: Person,
  address: string,
) {
  const key = addressKey(address);
  const { origin } = found(
    (await listAddresses(services, person)).find((one) => addressKey(one.address) === key),
    t('{name} does not have this address.', { name: person.name }),
  );
  if (origin === 'main')
    throw new InvalidInput({
      address: t('This is the main address, which is one of their details'),
    });
  if (origin === 'directory')
    throw new InvalidInput({
      address: t('This address comes from the directory. Remove it there'),
    });
  const summary = personKinds('person-address-taken', { ...nameAndLogin(person), address });
  await audited(services, { by, summary }, (tx) =>
    tx.call(addressRemove, { personId: person.id, addressKey: key }),
  );
}
