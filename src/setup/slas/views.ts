import type { ItemOf } from '../../platform/db/stored-list.ts';
import type { Option } from '../../platform/web/views.ts';
import type { Lists } from '../lists/lists.ts';
import type { weekFields } from './calendar-form.ts';
import type { calendars, policies } from './policies.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'setup/slas/calendar': {
      item: ItemOf<typeof calendars> | undefined;
      zone: string;
      zones: string[];
      week: ReturnType<typeof weekFields>;
    };
    'setup/slas/policy': {
      item: ItemOf<typeof policies> | undefined;
      lists: Lists;
      calendars: Option[];
    };
  }
}
