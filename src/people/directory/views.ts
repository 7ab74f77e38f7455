import type { Lists } from '../../setup/lists/lists.ts';
import type { Mapping } from './groups.ts';
import type { wordsOfReport } from './report.ts';

type Report = ReturnType<typeof wordsOfReport>;

declare module '../../platform/web/views.ts' {
  interface Views {
    'people/directory/index': {
      server: string | undefined;
      minutes: number;
      mappings: (Mapping & { key: string })[];
      lists: Lists;
      previewing: boolean;
      report: Report | undefined;
    };
    'people/directory/report': Report;
  }
}
