import type { RowOf } from '../../platform/db/procedure.ts';
import type { Message } from '../../platform/messages/message.ts';
import type { Pager } from '../../platform/web/paging.ts';
import type { Role } from '../../platform/web/user.ts';
import type { FieldProps, Shown } from '../../platform/web/views.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { planMerge } from './merge-plan.ts';
import type { addressList, Person, personList } from './procedures.ts';

export type Listed = RowOf<typeof personList, 'people'>;

interface Editing {
  person: Person | undefined;
  passwordHint: Message;
  companySignIn: boolean;
}

declare module '../../platform/web/views.ts' {
  interface Views {
    'people/profiles/accounts': {
      people: Listed[];
      query: { q: string; role?: Role };
      roles: Record<Role, Message>;
      pager: Pager;
    };
    'people/profiles/address-fields': { person: Person };
    'people/profiles/addresses': {
      person: Person;
      addresses: RowOf<typeof addressList, 'addresses'>[];
    };
    'people/profiles/contact-fields': {
      person?: Person;
      lists: Lists;
      locked?: boolean;
      emailLocked?: boolean;
      nowhere?: Message;
    };
    'people/profiles/edit': Editing & { lists: Lists };
    'people/profiles/index': {
      people: Listed[];
      query: { q: string; department: string; id: string; locationId?: number | null };
      departments: { name: string }[];
      lists: Lists;
      pager: Pager;
    };
    'people/profiles/merge': { person: Person };
    'people/profiles/merge-preview': {
      person: Person;
      into: Person;
      plan: Awaited<ReturnType<typeof planMerge>>;
    };
    'people/profiles/new-password': Omit<FieldProps, 'name'> & { name?: string };
    'people/profiles/show': { person: Person; further: string[]; lists: Lists; panels: Shown[] };
    'people/profiles/sign-in-fields': Editing & { locked: boolean; external: boolean };
    'people/profiles/tabs': { person: Person; current: '' | '/addresses' | '/bindings' | '/merge' };
  }
}
