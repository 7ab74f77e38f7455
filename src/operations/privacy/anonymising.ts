/** Anonymising is many small transactions, each safe to repeat, between two that mark its ends. */
import { z } from 'zod';
import { postDelete } from '../../knowledge/publishing/procedures.ts';
import { sparseDetails, withKeys } from '../../people/profiles/details.ts';
import { personByEmail, personById, personByLogin } from '../../people/profiles/people.ts';
import { personAccessSet, personUpdate, type Person } from '../../people/profiles/procedures.ts';
import { audited } from '../../platform/audit/audit.ts';
import { registered } from '../../platform/capability.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { atomically, changingSetup, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import type { Actor } from '../../platform/web/user.ts';
import { forgetLearning } from '../../tickets/suggestions/suggesting.ts';
import { blankAuditTrail } from './audit-trail.ts';
import { removeErasedFiles } from './erased-files.ts';
import { eraseTicket } from './erasing.ts';
import { findersOf, identityOf, identitySchema, together } from './identity.ts';
import { removeKeptPerson } from './kept-texts.ts';
import { privacyKinds } from './kinds.ts';
import { personAnonymise, personTicketList } from './procedures.ts';
import { withTicket } from './stored-texts.ts';
import { redactStoredTexts, type Subject } from './sweeping.ts';

/** Each keeps what to look for, because the run destroys the places that it was learned from. */
const unfinished = storedValue(
  'anonymising',
  z.array(z.object({ id: z.number(), login: z.string(), identity: identitySchema })).default([]),
);

/** Each with the login that it has now, since the one that it began with may have been given away. */
export async function unfinishedRuns(services: Services) {
  const runs = [];
  for (const { id, login } of await unfinished.read(services.db))
    runs.push({ id, login, currentLogin: found(await personById(services, id)).login });
  return runs;
}

/** The person whose unfinished run may have taken this login or address from them already. */
async function unfinishedFor(services: Services, login: string) {
  const run = (await unfinished.read(services.db)).find(({ identity }) =>
    [...identity.logins, ...identity.addresses].map(caseless).includes(caseless(login)),
  );
  return run && personById(services, run.id);
}

/** The person with this login or address. */
export async function personNamed(services: Services, login: string): Promise<Person> {
  const person =
    (await personByLogin(services, login)) ??
    (await personByEmail(services, login)) ??
    (await unfinishedFor(services, login));
  if (person) return person;
  throw new InvalidInput({ login: t('Nobody has the login or address “{login}”', { login }) });
}

export interface Outcome {
  hasNamesake: boolean;
  /** Drafted from their tickets, and reworded or published since. */
  articleIds: number[];
  /** Merged with other people's, and holding messages that may be about either request. */
  ticketIds: number[];
}

function begin(services: Services, by: Actor, { id, login }: Person, alias: string) {
  return atomically(services, (inside) =>
    audited(inside, { by, summary: privacyKinds('privacy-anonymising', { id }) }, async (tx) => {
      const runs = await unfinished.read(tx);
      const earlier = runs.find((run) => run.id === id);
      const { identity: current, personIds } = await identityOf(inside, id);
      const former = await blankAuditTrail(inside, current.logins, alias);
      const identity = together(current, former, earlier?.identity ?? {});
      const others = runs.filter((run) => run !== earlier);
      await unfinished.write(tx, [...others, { id, login: earlier?.login ?? login, identity }]);
      return { identity, personIds };
    }),
  );
}

function clearProfile(services: Services, id: number, subject: Subject, copyIds: number[]) {
  return changingSetup(services, async (tx) => {
    await tx.call(personAnonymise, subject);
    for (const clear of registered(services, 'anonymise')) await tx.call(clear, subject);
    for (const postId of copyIds) await tx.call(postDelete, { postId });
    await tx.call(personUpdate, { id, ...withKeys(sparseDetails(`~former.${id}`, subject.alias)) });
    await tx.call(personAccessSet, { id, role: 'employee', active: false, queueIds: [] });
  });
}

export async function anonymise(services: Services, by: Actor, named: Person): Promise<Outcome> {
  const { db, languages } = services;
  const person = named.mergedIntoId ? found(await personById(services, named.mergedIntoId)) : named;
  const stillActive = { '': t('Deactivate {name} first', { name: person.name }) };
  if (person.active) throw new InvalidInput(stillActive);
  const alias = languages.standard.text(t('Former colleague {id}', { id: person.id }));

  const { identity, personIds } = await begin(services, by, person, alias);
  const { own, involved, posts } = await db.call(personTicketList, { personIds });
  const idsOf = (rows: { id: number }[]) => rows.map(({ id }) => id);
  const subject: Subject = {
    personIds,
    alias,
    removed: languages.standard.text(t('Removed')),
    removedValue: languages.standard.text(t('(removed)')),
    logins: identity.logins,
    finders: await findersOf(services, identity, personIds),
    ticketIds: idsOf(own),
    involvedIds: idsOf(involved),
    postIds: idsOf(posts),
  };

  const ticketIds: number[] = [];
  for (const id of subject.ticketIds)
    if (await eraseTicket(services, id, subject)) ticketIds.push(id);
  await redactStoredTexts(services, subject);
  await removeKeptPerson(services, subject, { find: subject.finders.anywhere, mark: alias });
  const copyIds = idsOf(posts.filter(({ isCopy }) => isCopy));
  await mapRefusals({ active: stillActive }, clearProfile(services, person.id, subject, copyIds));
  // The index holds the requester's login and address.
  for (const id of subject.ticketIds) await withTicket(services, id, () => Promise.resolve());
  await removeErasedFiles(services);
  await forgetLearning(services);
  await db.scrub({ index: true });

  const summary = privacyKinds('privacy-anonymised', { id: person.id });
  await audited(services, { by, summary }, async (tx) => {
    const others = (await unfinished.read(tx)).filter(({ id }) => id !== person.id);
    await unfinished.write(tx, others);
  });
  await db.scrub();
  return {
    hasNamesake: subject.finders.namesakeIds.length > 0,
    articleIds: idsOf(posts.filter(({ isCopy }) => !isCopy)),
    ticketIds,
  };
}
