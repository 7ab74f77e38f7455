/** How a capability says where it keeps people's words, so that redacting and anonymising reach them. */
import type { Caller } from './db/database.ts';
import { int, longText, many, one, optional, text, word, type Procedure } from './db/procedure.ts';
import type { Words } from './messages/message.ts';
import type { Json, JsonObject } from './util/json.ts';

/** One column of text. */
export interface TextPlace {
  /**
   * Plain text when unset. `whole` is of no use with a piece missing, so it is rewritten as ''.
   * `packed` is plain text or a packed message. `mail` is the name of a raw message in the store.
   */
  form?: 'whole' | 'html' | 'json' | 'packed' | 'mail';
  /** The most that the column holds. */
  max?: number;
  /** What it becomes on the tickets of a person who is anonymised. */
  erased?: Words;
  /** It repeats a ticket's words, and so loses those that are erased. */
  repeats?: true;
  /** A name of one word stands alone here, as in a ticket's history; in JSON, under these keys. */
  names?: true | RegExp;
  /** Only managers see it, so it must not tell a technician whether a guess at a secret was right. */
  unseen?: true;
  /** A secret stays, because mail would go astray or lose its thread. */
  routes?: true;
}

export const textRange = { first: int, last: int };
export const ticketTextRange = { ...textRange, ticketId: optional(int) };

const place = word();
export const textPage = {
  texts: many({
    place,
    id: int,
    ticketId: optional(int),
    item: word(),
    content: optional(longText),
  }),
  next: one({ id: optional(int) }),
};

export const textChange = { place, id: int, content: longText };

/** Also the text's ticket, what a `whole` text was, and the new text in the form that is compared. */
export const fullTextChange = {
  ...textChange,
  ticketId: optional(int),
  was: text(254),
  contentKey: text(300),
};

export interface Text {
  place: string;
  id: number;
  ticketId: number | null;
  /** An event's kind; `tag`; `published` for a post; `automatic`, `attached` or `original` for a raw message. */
  item: string;
  content: string;
}

type NoResults = Record<string, never>;

/** Texts in rows that have ids. */
export interface Texts {
  /** By names that are unique in the product. */
  places: Record<string, TextPlace>;
  /**
   * Lists the rows from `@first` to `@last`, and the next id. If they can belong to a ticket, it
   * takes `@ticketId` too, which comes with an empty range.
   */
  list: Procedure<typeof textRange | typeof ticketTextRange, typeof textPage>;
  rewrite: Procedure<typeof textChange & Partial<typeof fullTextChange>, NoResults>;
  /** In the same transaction. `listed` is all that came with the changed ones, as it is now. */
  afterRewrite?: (tx: Caller, changed: Text[], listed: Text[]) => Promise<void>;
}

export const keptRange = { after: text(100) };
export const keptKey = { rowKey: text(100) };
export const keptChange = { ...keptKey, content: longText };
export const keptPage = { texts: many(keptChange) };

export interface AnonymisedPerson {
  /** Theirs, and those of the people who were merged into them. */
  personIds: number[];
  logins: string[];
  /** The tickets that hold their requests, and the articles drafted from those. */
  ticketIds: number[];
  postIds: number[];
  /** What stands where their words stood. */
  removed: string;
}

export interface RedactedSecret {
  ticketIds: number[];
  /** Takes it out of the values whose keys are `WORDED`. */
  redact: (value: Json) => Json;
}

/** The keys under which forms and the API hold people's words. A number is a custom field. */
export const WORDED =
  /^(subject|title|(description|body)(Html)?|html|quoted|question|delivery|name|tags|f?\d+)$/;

/** Texts that are kept for a while, or as a setting, and have no ticket to be found by. */
export type KeptTexts = {
  /** Lists some rows whose keys come after `@after`, which starts empty. */
  list: Procedure<typeof keptRange, typeof keptPage>;
  rewrite: Procedure<typeof keptKey | typeof keptChange, NoResults>;
  /** A setting's name, for `list`. */
  name?: string;
} & (
  | { form: 'plain'; holdsSecrets?: true }
  | {
      form: 'json';
      /** Takes out what is theirs by its ids. Their name is then replaced in every string. */
      withoutPerson?: (value: JsonObject, person: AnonymisedPerson) => Json;
      withoutSecret?: (value: JsonObject, secret: RedactedSecret) => Json;
    }
);
