import { text } from 'node:stream/consumers';
import { detailsForm } from '../../people/profiles/details.ts';
import { hashPassword, newPassword } from '../../people/profiles/passwords.ts';
import { addPerson } from '../../people/profiles/people.ts';
import type { Services } from '../../platform/services.ts';
import { parse } from '../../platform/web/forms.ts';
import type { Role } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';

export interface UserOptions {
  email: string;
  firstName: string;
  lastName: string;
  role: Role;
  queue?: string[];
}

export async function readPassword(): Promise<string> {
  return parse(newPassword, (await text(process.stdin)).replace(/\r?\n$/, ''));
}

export async function userAdd(services: Services, login: string, options: UserOptions) {
  const details = parse(detailsForm, { ...options, login });
  const lists = await loadLists(services);
  const { role } = options;
  const queueIds = (
    options.queue?.map((name) => lists.queueNamed(name)) ??
    (role === 'technician' ? lists.queues : [])
  ).map(({ id }) => id);
  const passwordHash = await hashPassword(await readPassword());
  await addPerson(services, undefined, { ...details, role, queueIds, passwordHash });
  console.log(`Added the ${role} ${details.login}`);
}
