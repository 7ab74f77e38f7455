/** Where later areas plug into the reports. */
import type { Message } from '../platform/messages/message.ts';
import type { Services } from '../platform/services.ts';
import type { SignedIn } from '../platform/web/user.ts';
import type { Period } from './period.ts';
import type { ReportTable } from './tables.ts';

export type Reporter = (
  services: Services,
  user: SignedIn,
  period: Period,
) => Promise<ReportTable[]>;

declare module '../platform/capability.ts' {
  interface Capability {
    report?: Reporter;
    /** Something that needs a manager today, unless its count is 0. */
    trouble?: (services: Services) => Promise<{ label: Message; path: string; count: number }>;
  }
}
