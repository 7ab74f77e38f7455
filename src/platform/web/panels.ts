import { registered } from '../capability.ts';
import type { Services } from '../services.ts';
import type { SignedIn } from './user.ts';
import type { Shown } from './views.ts';

/** What one capability adds to another's page, about that page's subject; nothing if it has none. */
export type Panel<Subject> = (
  services: Services,
  viewer: SignedIn,
  subject: Subject,
) => Promise<Shown | undefined>;

/** The places on pages that take panels, each with its subject. Areas add theirs in `hooks.ts`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Slots {}

export type Panels = { [Slot in keyof Slots]?: Panel<Slots[Slot]> };

export async function panelsFor<Slot extends keyof Slots>(
  services: Services,
  slot: Slot,
  viewer: SignedIn,
  subject: Slots[Slot],
): Promise<Shown[]> {
  const shown = await Promise.all(
    registered(services, 'panels').map(async (panels) => panels[slot]?.(services, viewer, subject)),
  );
  return shown.filter((panel) => panel !== undefined);
}
