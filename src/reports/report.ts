import { registered } from '../platform/capability.ts';
import type { Language } from '../platform/messages/language.ts';
import type { Services } from '../platform/services.ts';
import { parse } from '../platform/web/forms.ts';
import type { SignedIn } from '../platform/web/user.ts';
import { periodAsked } from './period.ts';
import { reportQuery, ticketReport } from './ticket-report.ts';

/** The tables about tickets, and then those of later capabilities. */
export async function readReport(
  services: Services,
  user: SignedIn,
  asked: unknown,
  language: Language,
) {
  const query = parse(reportQuery, asked);
  const period = periodAsked(asked, services.config.TIME_ZONE, services.now());
  const { by, tables } = await ticketReport(services, user, period, query, language);
  for (const reporter of registered(services, 'report'))
    tables.push(...(await reporter(services, user, period)));
  return { period, tables, query: { ...query, by } };
}
