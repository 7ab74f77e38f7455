/** A person's details: as forms take them, and as they are stored. */
import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { caseless, clipped, folded } from '../../platform/util/text.ts';
import { choice, email, line, required } from '../../platform/web/fields.ts';

export const loginField = required(line(t('Login'), 200), t('Enter a login'))
  .transform(caseless)
  .refine((login) => !/[\s\\]/.test(login), packed(t('A login has no spaces or backslashes')));

export const detailsForm = z.object({
  login: loginField,
  firstName: required(line(t('First name'), 100), t('Enter a first name')),
  lastName: line(t('Last name'), 100),
  email: email(),
  phone: line(t('Phone number'), 50),
  locationId: choice(t('Choose a location from the list')),
  department: line(t('Department'), 100),
  title: line(t('Job title'), 100),
});

export type Details = z.output<typeof detailsForm> & { lineManagerId?: number | null };

export const addressForm = z.object({
  street: line(t('Street'), 200),
  postcode: line(t('Postcode'), 20),
  city: line(t('City'), 100),
  country: line(t('Country'), 100),
});

/** The details of someone of whom little is known. */
export function sparseDetails(login: string, name: string, email = ''): Details {
  const [firstName = '', ...others] = name.trim().split(/\s+/);
  const names = { firstName: clipped(firstName, 100), lastName: clipped(others.join(' '), 100) };
  return { login, ...names, email, phone: '', department: '', title: '' };
}

/** What a login becomes when its holder gives it up. */
export const retiredLogin = (login: string, id: number) => `${clipped(login, 189)}~${id}`;

/** The values by which a message names a person. */
export const nameAndLogin = ({ name, login }: { name: string; login: string }) => ({ name, login });

export function fullName({ firstName, lastName }: Pick<Details, 'firstName' | 'lastName'>): string {
  return `${firstName} ${lastName}`.trim();
}

export function withKeys(details: Details) {
  const name = fullName(details) || details.login;
  const searchKey = clipped(folded(`${name} ${details.login} ${details.email}`), 700);
  return { ...details, name, searchKey, emailKey: caseless(details.email) };
}

/** The parameters of a search: its three longest words, all of which must occur. */
export function searchWords(query: string) {
  const words = folded(query)
    .split(/[\s,]+/)
    .filter(Boolean);
  const [word1, word2, word3] = words
    .sort((a, b) => b.length - a.length)
    .map((word) => clipped(word, 200));
  return { word1, word2, word3 };
}
