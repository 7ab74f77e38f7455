import type { StoredFile } from '../../platform/files/procedures.ts';
import type { Pager } from '../../platform/web/paging.ts';
import type { Ticket } from '../../tickets/core/reading.ts';
import type { Picture } from '../albums/views.ts';
import type { BACKGROUNDS } from './backgrounds.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'knowledge/cards/choose': {
      ticket: Ticket;
      pictures: Picture[];
      backgrounds: typeof BACKGROUNDS;
      pager: Pager;
    };
    'knowledge/cards/offer': { ticket: Ticket };
    'knowledge/cards/preview': { ticket: Ticket; file: StoredFile };
  }
}
