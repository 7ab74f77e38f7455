import { explaining } from '../db/database.ts';
import { InvalidInput } from '../errors.ts';
import type { Lists } from '../lists/lists.ts';
import { fullName } from '../people/details.ts';
import type { Person } from '../people/procedures.ts';
import type { Services } from '../services.ts';
import { caseless } from '../text.ts';
import type { SignedIn } from '../web/user.ts';
import { noticesOfFiling } from './notices.ts';
import { ticketCreate } from './procedures.ts';
import { subjectFrom, submissionKey } from './text.ts';

/** What is left out comes from the requester's profile, or from the desk's defaults. */
export interface NewTicket {
  requester: Person;
  description: string;
  subject?: string;
  categoryId?: number | null;
  locationId?: number | null;
  firstName?: string;
  lastName?: string;
  phone?: string;
  email?: string;
  formId?: string;
  /** Nobody is told. */
  quiet?: boolean;
}

const NO_CATEGORY = { categoryId: 'Choose a category from the list' };

export async function fileTicket(
  services: Services,
  lists: Lists,
  by: SignedIn,
  input: NewTicket,
): Promise<number> {
  const { requester, description, subject, email = '' } = input;
  const categoryId = input.categoryId ?? lists.defaultOf('category')?.id ?? null;
  if (!lists.isOffered('category', categoryId)) throw new InvalidInput(NO_CATEGORY);
  const locationId = input.locationId ?? requester.locationId;
  if (locationId && !lists.isOffered('location', locationId, requester.locationId)) {
    throw new InvalidInput({ locationId: 'Choose a location from the list' });
  }
  const contactEmail = email && caseless(email) !== caseless(requester.email) ? email : null;
  const contactName = fullName({
    firstName: input.firstName || requester.firstName,
    lastName: input.lastName || requester.lastName,
  });

  const filing = services.db.call(ticketCreate, {
    actorId: by.id,
    requesterId: requester.id,
    subject: subject || subjectFrom(description),
    description,
    categoryId,
    priorityId: lists.defaultOf('priority')?.id ?? 0,
    statusId: lists.statusFor('new'),
    locationId,
    contactName: contactName || requester.name,
    contactPhone: input.phone || requester.phone,
    contactEmail,
    submission: submissionKey(input.formId, by.id, requester.id, subject, description),
    notices: input.quiet
      ? []
      : noticesOfFiling(
          lists,
          by,
          { id: requester.id, email: contactEmail ?? requester.email },
          categoryId,
        ),
    now: services.now(),
  });
  const notAllowed = { userLogin: 'You can only file tickets for yourself' };
  return (await explaining({ 'no-category': NO_CATEGORY, 'not-allowed': notAllowed }, filing))
    .ticket.id;
}
