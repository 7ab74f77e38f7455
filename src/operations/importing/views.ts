import type { StoredFile } from '../../platform/files/procedures.ts';
import type { Message } from '../../platform/messages/message.ts';
import type { Option } from '../../platform/web/views.ts';
import type { Plan } from './importing.ts';
import type { currentImport } from './running.ts';
import type { Sheet } from './sheet.ts';

type Current = Awaited<ReturnType<typeof currentImport.read>>;
export type Problems = NonNullable<Current>['problems'];

declare module '../../platform/web/views.ts' {
  interface Views {
    'operations/importing/columns': {
      file: StoredFile;
      plan: Plan;
      sheet: Sheet;
      firsts: number[];
      options: Option[];
      preview?: { rows: string[][]; problems: Problems; tried: number; bad: number };
    };
    'operations/importing/index': { current: Current; summary: Message | undefined };
    'operations/importing/problems': { problems: Problems };
  }
}
