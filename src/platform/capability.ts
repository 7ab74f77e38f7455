import type { RequestHandler, Router } from 'express';
import type { Job } from './jobs/runner.ts';
import { type Kinds } from './messages/records.ts';
import type { MailTemplates } from './outbox/templates.ts';
import type { Services } from './services.ts';
import type { KeptTexts, Texts } from './texts.ts';
import type { Panels } from './web/panels.ts';
import type { Place } from './web/site-map.ts';

/**
 * Everything that one capability adds to the desk. An area that calls on later ones adds its own
 * members to this interface, in its `hooks.ts`.
 */
export interface Capability {
  routes?: ((router: Router, services: Services) => void)[];
  /** Runs before every page, once it is known who asks. */
  middleware?: (services: Services) => RequestHandler;
  jobs?: ((services: Services) => Job | Job[])[];
  /** Its entries in the menus, the breadcrumbs and the site map. */
  places?: Place[];
  panels?: Panels;
  mail?: (services: Services) => MailTemplates;
  /** What it writes into tickets' histories and the audit log. */
  kinds?: Pick<Kinds, 'patterns'>[];
  /** Where it keeps people's words, for redacting and anonymising. */
  texts?: Texts[];
  keptTexts?: KeptTexts[];
}

/** What the capabilities have under one name, in the order of `app.ts`. */
export function registered<Name extends keyof Capability>(
  { capabilities }: Pick<Services, 'capabilities'>,
  name: Name,
): NonNullable<Capability[Name]>[] {
  const parts: NonNullable<Capability[Name]>[] = [];
  for (const { [name]: part } of capabilities) if (part) parts.push(part);
  return parts;
}
