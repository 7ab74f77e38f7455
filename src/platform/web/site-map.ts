import type { Config } from '../config.ts';
import { t, type Message } from '../messages/message.ts';
import { MANAGERS, type Role, type SignedIn } from './user.ts';

/** A page that menus, breadcrumbs and the site map lead to. */
export interface Place {
  path: string;
  title: Message;
  description: Message;
  icon: string;
  roles: readonly Role[];
  /** The roles whose main menu shows it. */
  menu?: readonly Role[];
  /** Employees' menus leave it out while this section of `sections_get` is empty. */
  section?: string;
  /** The setting without which the desk does not offer it. */
  needs?: keyof Config;
  /** Other addresses at which the menu marks it. */
  covers?: RegExp;
  /** The heading that it stands under, among the children of its parent. */
  group?: keyof typeof GROUPS;
}

const GROUPS = {
  team: t('Team'),
  lists: t('Lists'),
  rules: t('SLAs and rules'),
  mail: t('Mail'),
  records: t('Records'),
};

type AdminPlace = Required<Pick<Place, 'path' | 'title' | 'description' | 'icon' | 'group'>>;

export const adminPlace = (place: AdminPlace): Place => ({ ...place, roles: MANAGERS });

const isUnder = (path: string, parent: string) => path.startsWith(`${parent}/`);

/** The part of the site that one person may use. */
export class SiteMap {
  readonly places: Place[];
  readonly menu: Place[];

  constructor(
    places: readonly Place[],
    user: SignedIn | undefined,
    filled: Record<string, boolean> = {},
  ) {
    this.places = user ? places.filter(({ roles }) => roles.includes(user.role)) : [];
    const worthShowing = ({ section }: Place) =>
      !section || filled[section] || user?.role !== 'employee';
    this.menu = this.places.filter(
      (place) => user && place.menu?.includes(user.role) && worthShowing(place),
    );
  }

  /** The places above `path`, outermost first. */
  above(path: string): Place[] {
    const above = this.places.filter((place) => isUnder(path, place.path));
    return above.sort((a, b) => a.path.length - b.path.length);
  }

  /** The path of the place that the menu marks for a page, or for its first breadcrumb. */
  sectionOf(path: string): string {
    return this.places.find(({ covers }) => covers?.test(path))?.path ?? path;
  }

  under(path: string): Place[] {
    const rank = ({ group }: Place) => Object.keys(GROUPS).indexOf(group ?? '');
    return this.places
      .filter((place) => isUnder(place.path, path))
      .sort((a, b) => rank(a) - rank(b));
  }

  groupsOf(places: Place[]) {
    return Object.entries(GROUPS)
      .map(([name, title]) => ({ title, places: places.filter(({ group }) => group === name) }))
      .filter((group) => group.places.length > 0);
  }

  get roots(): Place[] {
    return this.places.filter(({ path }) => this.above(path).length === 0);
  }
}
