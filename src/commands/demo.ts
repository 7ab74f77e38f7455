import { fillDesk } from '../demo/desk.ts';
import { hashPassword } from '../people/passwords.ts';
import { personList } from '../people/procedures.ts';
import { randomToken } from '../secrets.ts';
import type { Services } from '../services.ts';
import { counted } from '../text.ts';

export async function demo(services: Services, tickets: number): Promise<void> {
  const { people } = await services.db.call(personList, { skip: 0, take: 1 });
  if (people.length > 0)
    throw new Error('The demo needs an empty database, and this one has people in it');

  const given = services.config.DEMO_PASSWORD;
  const password = given ?? randomToken(9);
  await fillDesk(services, await hashPassword(password), tickets);
  console.log(`Made a demo desk with ${counted(tickets, 'ticket')}.`);
  console.log('Logins: employee, technician, manager');
  console.log(`Password: ${given ? 'as in DEMO_PASSWORD' : password}`);
}
