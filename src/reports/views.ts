import type { Message } from '../platform/messages/message.ts';
import type { Option } from '../platform/web/views.ts';
import type { Lists } from '../setup/lists/lists.ts';
import type { withDrawing } from './charts.ts';
import type { Period } from './period.ts';
import type { Cell, Column } from './tables.ts';
import type { needsToday } from './today.ts';

type Drawn = ReturnType<typeof withDrawing>;
type Drawing = Drawn['drawing'];

declare module '../platform/web/views.ts' {
  interface Views {
    'reports/bars': Extract<Drawing, { bars: unknown }>;
    'reports/cell': Partial<Cell & Column>;
    'reports/columns': Extract<Drawing, { series: unknown }> & { title: Message };
    'reports/index': {
      tables: Drawn[];
      period: Period;
      query: { by: string; queueId?: number | null };
      needs: Awaited<ReturnType<typeof needsToday>>;
      groupings: Option[];
      presets: { days: number; from: string; to: string }[];
      lists: Lists;
    };
    'reports/table': Drawn;
  }
}
