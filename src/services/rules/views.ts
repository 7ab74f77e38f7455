import type { Numbered } from '../../platform/db/stored-list.ts';
import type { Names, Option } from '../../platform/web/views.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Ticket } from '../../tickets/core/reading.ts';
import type { Input } from './actions.ts';
import type { Rule } from './rules.ts';

export interface Preview {
  sentence: string | undefined;
  matches: Ticket[];
  previewed: number;
}

declare module '../../platform/web/views.ts' {
  interface Views {
    'services/rules/fields': {
      item: Numbered<Rule> | undefined;
      preview: Preview | undefined;
      lists: Lists;
      when: Names;
      statuses: Option[];
      actions: (Input & { name: string; label: string })[];
    };
  }
}
