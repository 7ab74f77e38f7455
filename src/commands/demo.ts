import { fillDesk } from '../demo/desk.ts';
import { adoptFiles } from '../files/adopting.ts';
import { hashPassword } from '../people/passwords.ts';
import { personList } from '../people/procedures.ts';
import { inScratchFolder } from '../scratch/scratch.ts';
import { randomToken } from '../secrets.ts';
import { atomically, type Services } from '../services.ts';
import { counted } from '../text.ts';

export async function demo(services: Services, tickets: number): Promise<void> {
  const given = services.config.DEMO_PASSWORD;
  const password = given ?? randomToken(9);
  const passwordHash = await hashPassword(password);

  // One transaction, and files that wait in a scratch folder: a demo that fails leaves nothing.
  await atomically(services, (inside) =>
    inScratchFolder(services.config, async (scratch) => {
      const { people } = await inside.db.call(personList, { skip: 0, take: 1 });
      if (people.length > 0)
        throw new Error('The demo needs an empty database, and this one has people in it');
      const config = { ...services.config, DATA_DIR: scratch };
      await fillDesk({ ...inside, config }, passwordHash, tickets);
      await adoptFiles(services.config, scratch);
    }),
  );
  console.log(`Made a demo desk with ${counted(tickets, 'ticket')}.`);
  console.log('Logins: employee, technician, manager');
  console.log(`Password: ${given ? 'as in DEMO_PASSWORD' : password}`);
}
