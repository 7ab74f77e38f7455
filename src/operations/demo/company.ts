import { addAddress } from '../../people/profiles/addresses.ts';
import { addPerson, personById } from '../../people/profiles/people.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import type { Services } from '../../platform/services.ts';
import { folded } from '../../platform/util/text.ts';
import type { Role } from '../../platform/web/user.ts';
import { addItem } from '../../setup/lists/editing.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { saveQueue } from '../../setup/queues/queues.ts';

const NAMES: Record<Role, string[]> = {
  manager: ['Maria Santos'],
  technician: ['Tom Okafor', 'Priya Nair', 'Jonas Lindqvist'],
  employee: [
    'Emma Clarke',
    'Zoë Müller',
    'Liam Byrne',
    'Aiko Tanaka',
    'Noah Fischer',
    'Fatima Haddad',
    'Lucas Moreau',
    'Sofia Rossi',
    'Wei Chen',
    'Olivia Grant',
    'Mateo García',
    'Hannah Kowalski',
    'Samuel Adeyemi',
    'Inés Ortega',
    'Daniel Novák',
    'Grace Kim',
  ],
};

const DEPARTMENTS = ['Finance', 'Sales', 'Logistics', 'Design', 'People'];
const TITLES = { manager: 'Head of IT', technician: 'Support engineer', employee: '' };

/** The first person of each role has the role as their login, and is the only one with a password. */
export async function addCompany(services: Services, passwordHash: string): Promise<Person[]> {
  for (const name of ['Warehouse', 'Leeds branch', 'Working from home']) {
    await addItem(services, undefined, { list: 'location', name });
  }
  const queue = {
    name: 'Business systems',
    description: 'Payroll and stock',
    active: true,
    memberIds: [],
  };
  const queueId = await saveQueue(services, undefined, queue);
  for (const name of ['Payroll', 'Stock system']) {
    await addItem(services, undefined, { list: 'category', name, queueId });
  }

  const lists = await loadLists(services);
  const locations = lists.all('location');
  const people: Person[] = [];
  for (const [role, names] of Object.entries(NAMES) as [Role, string[]][]) {
    for (const [at, name] of names.entries()) {
      const [firstName = '', lastName = ''] = name.split(' ');
      const handle = folded(`${firstName}.${lastName}`);
      const id = await addPerson(services, undefined, {
        login: at === 0 ? role : handle,
        firstName,
        lastName,
        email: `${handle}@example.com`,
        phone: `020 7946 0${100 + people.length * 7}`,
        locationId: locations[at % locations.length]?.id,
        role,
        department: role === 'employee' ? (DEPARTMENTS[at % DEPARTMENTS.length] ?? '') : 'IT',
        title: TITLES[role],
        lineManagerId: people[0]?.id,
        queueIds: lists.queues.map((known) => known.id),
        passwordHash: at === 0 ? passwordHash : undefined,
      });
      if (at === 0) await addAddress(services, id, `${folded(firstName)}@example.org`);
      people.push((await personById(services, id)) as Person);
    }
  }
  return people;
}
