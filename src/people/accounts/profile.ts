/** What people may change about themselves. */
import { mapRefusals } from '../../platform/db/database.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { mailTemplates } from '../../platform/outbox/templates.ts';
import { atomically, changingSetup, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { isTimeZone, startOfDay } from '../../platform/util/time.ts';
import { day, line } from '../../platform/web/fields.ts';
import { parse, type Typed } from '../../platform/web/forms.ts';
import { zoneOf, type Role } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { addressForm, detailsForm, withKeys } from '../profiles/details.ts';
import { assertLocation, refusals } from '../profiles/people.ts';
import {
  personAwaySet,
  personPreferencesSet,
  personUpdate,
  type Person,
} from '../profiles/procedures.ts';
import { takeAddress } from '../profiles/proven-addresses.ts';
import type { Link } from '../sign-in/links.ts';

const ownDetails = detailsForm.pick({
  firstName: true,
  lastName: true,
  email: true,
  phone: true,
  locationId: true,
});

const preferencesForm = addressForm.extend({
  backOn: day(t('Day')),
  timeZone: line(t('Time zone'), 60).refine(
    (zone) => !zone || isTimeZone(zone),
    packed(t('Choose a time zone from the list')),
  ),
});

/** The kinds of mail that a role may turn off. */
export function mailChoices(services: Services, role: Role) {
  return Object.entries(mailTemplates(services)).flatMap(([id, { choice }]) =>
    choice?.roles.includes(role) ? [{ id, name: choice.label }] : [],
  );
}

export async function readProfile(services: Services, person: Person, typed: Typed) {
  const preferences = parse(preferencesForm, typed);
  const details = { ...person, ...(person.source !== 'directory' && parse(ownDetails, typed)) };
  assertLocation(await loadLists(services), details, person.locationId);
  const wanted = [typed.mail].flat();
  const muted = mailChoices(services, person.role)
    .flatMap(({ id }) => (wanted.includes(id) ? [] : [id]))
    .join(' ');
  // A local account's address can recover its password, so only a manager changes that.
  const moving = person.source === 'external' && caseless(details.email) !== caseless(person.email);
  return { details, preferences, muted, newEmail: moving ? details.email : '' };
}

type Profile = Awaited<ReturnType<typeof readProfile>>;

/** The address stays as it is, until `confirmEmail`. */
export function saveProfile(
  services: Services,
  person: Person,
  { details, preferences, muted }: Profile,
) {
  const { id, email } = person;
  const { timeZone, backOn, ...address } = preferences;
  const awayUntil = backOn ? startOfDay(backOn, zoneOf(person, services.config)) : null;
  return changingSetup(services, async (tx) => {
    await tx.call(personUpdate, { id, ...withKeys({ ...details, email }) });
    await tx.call(personAwaySet, { id, awayUntil });
    await tx.call(personPreferencesSet, { id, ...address, timeZone: timeZone || null, muted });
  });
}

export async function confirmEmail(services: Services, person: Person, link: Link) {
  const saving = atomically(services, async (inside) => {
    await link.spend(inside.db);
    await takeAddress(inside, person.id, link.email);
  });
  await mapRefusals(refusals({ ...person, email: link.email }), saving);
}
