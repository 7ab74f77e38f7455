import type { z } from 'zod';
import { baseUrl } from '../../platform/config.ts';
import type { Services } from '../../platform/services.ts';
import { DAY } from '../../platform/util/time.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { detailsForm } from '../profiles/details.ts';
import { hashPassword, newPassword } from '../profiles/passwords.ts';
import { addPerson, personById } from '../profiles/people.ts';
import { issueLink, type Link } from './links.ts';

export async function hasManager(services: Services): Promise<boolean> {
  return (await loadLists(services)).workers.some(({ role }) => role === 'manager');
}

/** A new link for as long as the desk has no manager. */
export async function firstManagerLink(services: Services): Promise<string | undefined> {
  if (await hasManager(services)) return undefined;
  return `${baseUrl(services.config)}/setup?token=${await issueLink(services, 'first-manager', DAY)}`;
}

export const firstManagerForm = detailsForm.extend({ password: newPassword });

export async function addFirstManager(
  services: Services,
  link: Link,
  { password, ...details }: z.output<typeof firstManagerForm>,
) {
  const queueIds = (await loadLists(services)).queues.map(({ id }) => id);
  const passwordHash = await hashPassword(password);
  const account = { ...details, role: 'manager' as const, queueIds, passwordHash };
  return personById(services, await addPerson(services, undefined, account, link.spend));
}
