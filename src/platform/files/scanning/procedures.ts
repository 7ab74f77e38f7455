import {
  bool,
  int,
  many,
  optional,
  procedure,
  text,
  time,
  word,
  type RowOf,
} from '../../db/procedure.ts';
import type { Holder } from '../procedures.ts';
import type { Scan } from './states.ts';

const scan = word<Scan>();
const threat = optional(text(200));

export const quarantineList = procedure(
  'quarantine_list',
  { id: optional(int), scan: optional(scan), skip: int, take: int },
  {
    files: many({
      id: int,
      name: text(255),
      size: int,
      isPicture: bool,
      scan,
      threat,
      storedAs: text(32),
      holder: word<Holder>(),
      holderId: int,
      ticketId: optional(int),
      internal: bool,
      ownerName: text(201),
      createdAt: time,
      total: int,
    }),
  },
);

export type HeldFile = RowOf<typeof quarantineList, 'files'>;

export const quarantineSettle = procedure('quarantine_settle', {
  fileId: int,
  storedAs: text(32),
  was: scan,
  scan,
  threat,
});

export const quarantineDelete = procedure('quarantine_delete', { fileId: int, storedAs: text(32) });
