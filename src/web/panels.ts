import type { SignedIn } from './user.ts';

export interface Shown {
  view: string;
  data: object;
}

/** What one capability adds to another's page, about that page's subject; nothing if it has none. */
export type Panel<T> = (
  viewer: SignedIn,
  subject: T,
) => Shown | undefined | Promise<Shown | undefined>;

export async function fill<T>(panels: Panel<T>[], viewer: SignedIn, subject: T): Promise<Shown[]> {
  const shown = await Promise.all(panels.map(async (panel) => panel(viewer, subject)));
  return shown.filter((panel) => panel !== undefined);
}
