/** Where later areas plug into the lists. */
import type { ListName } from './lists/kinds.ts';

declare module '../platform/web/panels.ts' {
  interface Slots {
    /** Below the items of a list. */
    list: ListName;
  }
}
