/** Searches for people: the employee directory's, a picker's, and the managers'. */
import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { choice, isEmail, line, unlessEmpty } from '../../platform/web/fields.ts';
import { slice } from '../../platform/web/paging.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { roleField } from './account-form.ts';
import { searchWords } from './details.ts';
import { personByEmail, searchableBy } from './people.ts';
import { personList } from './procedures.ts';

const q = line(t('Search'), 200);

export const colleagueQuery = z.object({
  q,
  department: line(t('Department'), 100),
  locationId: choice(t('There is no such location')),
  id: line(t('Id'), 100),
});

export const accountQuery = z.object({ q, role: unlessEmpty(roleField) });

export function listColleagues(
  { db }: Services,
  viewer: SignedIn,
  query: z.output<typeof colleagueQuery>,
  page: number,
) {
  return db.call(personList, {
    ...searchWords(query.q),
    department: query.department || null,
    locationId: query.locationId,
    // Staff find outside contacts by searching for them.
    ...(query.q ? searchableBy(viewer) : { active: true, outside: false }),
    ...slice(page),
  });
}

export async function suggestPeople({ db }: Services, viewer: SignedIn, typed: string) {
  const words = searchWords(typed);
  if (!words.word1) return [];
  const { people } = await db.call(personList, {
    ...words,
    ...searchableBy(viewer),
    skip: 0,
    take: 8,
  });
  return people.map(({ login, name, department }) => ({ login, name, department }));
}

export async function listAccounts(
  services: Services,
  query: z.output<typeof accountQuery>,
  page: number,
) {
  // Further addresses are not among the words that are searched.
  const owner = isEmail(query.q) ? await personByEmail(services, query.q) : undefined;
  const byMain = !owner || caseless(owner.email) === caseless(query.q);
  return services.db.call(personList, {
    ...searchWords(byMain ? query.q : `${owner.login} ${owner.email}`),
    role: query.role,
    ...slice(page),
  });
}
