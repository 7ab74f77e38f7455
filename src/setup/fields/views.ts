import type { Option } from '../../platform/web/views.ts';
import type { Lists } from '../lists/lists.ts';
import type { AskedField } from './fields.ts';
import type { Field, KINDS } from './procedures.ts';

interface FieldPage {
  kinds: typeof KINDS;
  placeOf(field: Field): Option | undefined;
}

export type FormField = AskedField & { categoryIds: number[] };

declare module '../../platform/web/views.ts' {
  interface Views {
    'setup/fields/application': { lists: Lists };
    'setup/fields/edit': FieldPage & { field: AskedField | undefined; places: Option[] };
    'setup/fields/index': FieldPage & { fields: AskedField[] };
    'setup/fields/input': Pick<FieldProps, 'edits' | 'class' | 'none' | 'optional'> & {
      field: AskedField;
      value?: string;
    };
    'setup/fields/questions': { fields: FormField[]; categoryId: number | undefined };
  }
}
