/** Carries what was typed across a redirect, such as the one to sign in, and back to its form. */
import type { Request } from 'express';
import { Form, typedIn, type Typed } from './forms.ts';
import { currentPage } from './navigation.ts';

export interface UnsentForm {
  owner: number;
  page: string;
  typed: Typed;
}

declare module 'express-session' {
  interface SessionData {
    held?: UnsentForm[];
  }
}

/** One for each tab that was being typed in. */
const MAX_UNSENT_FORMS = 10;

export function keepForm(req: Request, typed = typedIn(req)): void {
  if (!req.formOwner) return;
  const page = currentPage(req);
  const others = (req.session.held ?? []).filter((form) => form.page !== page);
  req.session.held = [...others, { owner: req.formOwner, page, typed }].slice(-MAX_UNSENT_FORMS);
}

export function restoreForm(req: Request): Form | undefined {
  // An error page may be rendered before the session is read.
  const all = (req as Partial<Request>).session?.held;
  const unsent = all?.find(({ page, owner }) => page === req.url && owner === req.user?.id);
  if (!unsent) return undefined;
  req.session.held = all?.filter((other) => other !== unsent);
  return new Form(unsent.typed);
}
