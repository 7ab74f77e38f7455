/** Where later areas plug into the lists. */
import type { ListName } from './kinds.ts';

declare module '../web/panels.ts' {
  interface Slots {
    /** Below the items of a list. */
    list: ListName;
  }
}
