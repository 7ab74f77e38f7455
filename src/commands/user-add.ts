import { text } from 'node:stream/consumers';
import { loadLists } from '../lists/lists.ts';
import { detailsForm } from '../people/details.ts';
import { hashPassword, newPassword } from '../people/passwords.ts';
import { addPerson } from '../people/people.ts';
import type { Services } from '../services.ts';
import { caseless } from '../text.ts';
import { parse } from '../web/forms.ts';
import type { Role } from '../web/user.ts';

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
  const { queues } = await loadLists(services);
  const idOf = (name: string) => {
    const queue = queues.find((known) => caseless(known.name) === caseless(name));
    if (queue) return queue.id;
    throw new Error(
      `There is no queue “${name}”; there are ${queues.map((q) => q.name).join(', ')}`,
    );
  };
  const { role } = options;
  const queueIds =
    options.queue?.map(idOf) ?? (role === 'technician' ? queues.map(({ id }) => id) : []);
  const passwordHash = await hashPassword(await readPassword());
  await addPerson(services, undefined, { ...details, role, queueIds, passwordHash });
  console.log(`Added the ${role} ${details.login}`);
}
