import { setSenderRule } from '../../channels/inbound/sender-rules.ts';
import { found } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { addCompany } from './company.ts';
import { addConversation } from './conversation.ts';
import { addAssets, addOrders, addProducts } from './equipment.ts';
import { addMailedAnswer } from './mail.ts';
import { addAlbum } from './pictures.ts';
import { addPosts } from './posts.ts';
import { demoSilence } from './procedures.ts';
import { addCannedReplies, addSlas } from './setup.ts';
import { addTickets, markMostRead } from './tickets.ts';

/** Fills an empty desk with a company, `count` tickets, and a little of everything else. */
export async function fillDesk(services: Services, passwordHash: string, count: number) {
  const people = await addCompany(services, passwordHash);
  const withLogin = (login: string) => found(people.find((person) => person.login === login));
  const [manager, technician] = [withLogin('manager'), withLogin('technician')];

  await addSlas(services);
  const open = await addTickets(services, people, count);
  await addCannedReplies(services, technician);
  await setSenderRule(services, manager, 'printers.example', 'allow');
  await setSenderRule(services, manager, 'offers@printers.example', 'block');
  await addPosts(services, technician);
  await addAssets(services, technician, people);
  await addProducts(services, manager);
  await addOrders(services, manager, open);
  await addAlbum(services, technician);
  const shown = open.findLast(({ requester }) => requester.login === 'employee') ?? open.at(-1);
  if (shown) await addConversation(services, technician, shown.id);
  const mailed = open.findLast((ticket) => ticket !== shown);
  if (mailed) await addMailedAnswer(services, mailed);
  await markMostRead(services, [manager, technician], open);
  // Left to itself, the desk would mail its made-up people as time passed.
  await services.db.call(demoSilence, { never: new Date('2999-01-01') });
}
