import {
  bool,
  ids,
  int,
  many,
  maybe,
  one,
  optional,
  procedure,
  text,
  time,
  word,
  type Row,
} from '../db/procedure.ts';
import { textChange, textPage, ticketTextRange } from '../texts.ts';
import type { Scan } from './scanning/states.ts';

/** What a file belongs to. A draft is held by its uploader until the form that it is on is sent. */
export type Holder =
  'draft' | 'event' | 'album' | 'post' | 'product' | 'mail' | 'signature' | 'canned';

export type Format = 'jpeg' | 'png' | 'webp' | 'gif' | 'bmp' | 'tiff' | 'avif' | 'heic';

const storedAs = text(32);
const holder = word<Holder>();
const facts = {
  name: text(255),
  size: int,
  format: optional(word<Format>()),
  width: optional(int),
  height: optional(int),
  /** Only if it has more than one. */
  pages: optional(int),
  /** Only if it was scaled down. */
  originalWidth: optional(int),
  scan: optional(word<Scan>()),
};
/** Lists leave these out. */
const details = { originalHeight: optional(int), threat: optional(text(200)) };

export const fileShape = { id: int, ...facts };

const file = {
  ...fileShape,
  ...details,
  storedAs,
  holder,
  holderId: int,
  title: text(255),
  description: text(2000),
  edits: bool,
  deletes: bool,
  ticketId: optional(int),
  internal: bool,
};

export type FileFacts = Row<typeof fileShape>;
export type NewFile = Row<typeof facts & typeof details> & { storedAs: string };
export type StoredFile = Row<typeof file>;

export const fileAdd = procedure(
  'file_add',
  { storedAs, ownerId: int, ...facts, ...details, maxDrafts: int, now: time },
  { file: one({ id: int }) },
);

export const fileAttach = procedure('file_attach', {
  ownerId: int,
  fileIds: ids,
  holder,
  holderId: int,
  picturesOnly: bool,
});

export const fileGet = procedure(
  'file_get',
  { actorId: int, fileId: int, now: time },
  { file: maybe(file) },
);

export const fileReplace = procedure('file_replace', {
  actorId: optional(int),
  fileId: int,
  wasStoredAs: storedAs,
  storedAs,
  ...facts,
  ...details,
});

export const fileDelete = procedure('file_delete', { actorId: int, fileId: int });

export const fileSweep = procedure('file_sweep', { before: time });

export const fileListStored = procedure(
  'file_list_stored',
  { folder: text(2) },
  { files: many({ storedAs }) },
);

export const fileTextList = procedure('file_text_list', ticketTextRange, textPage);

export const fileTextRewrite = procedure('file_text_rewrite', textChange);
