import { hashPassword } from '../../people/profiles/passwords.ts';
import { personList } from '../../people/profiles/procedures.ts';
import { adoptFiles } from '../../platform/files/adopting.ts';
import { inScratchFolder } from '../../platform/scratch/scratch.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { randomToken } from '../../platform/util/secrets.ts';
import { counted } from '../../platform/util/text.ts';
import { fillDesk } from '../demo/desk.ts';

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
