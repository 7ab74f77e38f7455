/** What the server answers to the editor. */

/** Something to put in place of `@name` or `/name`. */
export interface Offer {
  name: string;
  /** Such as a login, or the kind of thing that it is. */
  detail: string;
  text: string;
  html?: string;
  /** Values for the form's other fields. */
  sets?: Record<string, string>;
  /** The same, for fields that hold lists with commas. */
  adds?: Record<string, string>;
  /** To be said when it is chosen. */
  notice?: string;
}
