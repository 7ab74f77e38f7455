import type { Numbered } from '../../platform/db/stored-list.ts';
import type { FieldProps, Names } from '../../platform/web/views.ts';
import type { Preview } from './preview.ts';
import type { Rule } from './rules.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'services/rules/fields': {
      item: Numbered<Rule> | undefined;
      preview: Preview | undefined;
      when: Names;
      conditions: FieldProps[];
      actions: FieldProps[];
    };
  }
}
