/** What each view needs. A capability declares its own in its `views.ts`; `npm run lint` checks the templates. */
import { type Message, type Words } from '../messages/message.ts';
import type { Explanation } from './error-pages.ts';
import type { Frame } from './helpers.ts';
import type { ListWords } from './list-pages.ts';
import type { Attributes } from './markup.ts';
import type { Pager } from './paging.ts';
import type { Place } from './site-map.ts';

/** What a template can print. */
export type Printable = Words | number | boolean | null | undefined;

/** So that a template can write `condition && value`. */
export type Optional<T> = T | false | 0 | '' | null | undefined;

/** Names by their ids, as `optionsOf` takes them. */
export type Names = Readonly<Record<string, Words>>;

export interface Option {
  id: string | number;
  name: Words;
  group?: Words;
  hint?: Words;
}

interface Link {
  path: string;
  label: Words;
}

export interface Heading {
  title: Words;
  lead?: Optional<Words>;
  width?: Frame['width'];
  edit?: Optional<string>;
  add?: Optional<Link>;
}

export interface FieldProps {
  name: string;
  label: Words;
  id?: string;
  type?: string;
  class?: Optional<string>;
  hint?: Optional<Words>;
  value?: string | number | null;
  rows?: Optional<number>;
  options?: Optional<readonly Option[]>;
  /** The words of an option for choosing nothing. */
  none?: Optional<Words>;
  attributes?: Attributes;
  optional?: boolean;
  locked?: boolean;
  /** Only screen readers get its label. */
  unseen?: boolean;
  /** It is saved only if it was changed. */
  edits?: boolean;
  /** It suggests people. */
  picks?: boolean;
  /** It gets the editor, and posts `<name>Html` beside its plain `value`. Read both with `richText`. */
  rich?: boolean;
  /** The stored HTML of a rich field's `value`, if it has any. */
  html?: string | null;
  /** A rich field whose holder can't keep pictures. */
  noPictures?: boolean;
  /** Where a rich field gets what it offers after a character such as `@`, and a line that says so. */
  offers?: Optional<{ paths: Record<string, string[]>; hint: Message }>;
}

export interface Views {
  'platform/action': {
    label: Words;
    action: string;
    class?: string;
    name?: string;
    value?: Printable;
  };
  'platform/arrows': {
    path: string;
    item: { id: number; name: string };
    at: number;
    count: number;
  };
  'platform/avatar': { name: string };
  'platform/buttons': {
    submit?: Optional<Message>;
    cancel?: Optional<string>;
    other?: { label: Words; action: string };
  };
  'platform/confirm': {
    label: Words;
    action: string;
    question: Message;
    /** The button that goes ahead, such as “Yes, delete”. */
    yes: Message;
    values?: Record<string, Printable>;
  };
  'platform/editor/tools': object;
  'platform/empty': { title: Words; text: Message; icon?: string; link?: Optional<Link> };
  'platform/field': FieldProps;
  'platform/filter': FieldProps & { none: Message; options: readonly Option[]; query: object };
  'platform/heading': Heading;
  'platform/layout': Frame & { content: string; notice: string | undefined };
  'platform/masthead': { path: string; trail: Pick<Place, 'path'>[] };
  'platform/options': { options: readonly Option[]; value?: string; none?: Optional<Words> };
  'platform/pager': Pager;
  'platform/panels': Shown[];
  'platform/search-field': Omit<FieldProps, 'name'> & { short?: Message };
  'platform/text': { text: string; html: string | null };
  'platform/tabs': {
    label: Words;
    tabs: { href: string; title: Words; count?: number; current: boolean }[];
  };
  'platform/tick': {
    name: string;
    label: Words;
    checked?: Optional<boolean>;
    value?: string | number;
    type?: string;
    hint?: Optional<Words>;
    error?: Optional<Message>;
  };
  'platform/ticks': {
    name: string;
    label: Words;
    options: readonly Option[];
    chosen(id: Option['id']): Optional<boolean>;
    type?: string;
    hint?: Optional<Words>;
  };
  'platform/site/admin': object;
  'platform/site/map': object;
  'platform/site/shortcuts': object;
  'platform/web/error': Explanation & {
    reference: Optional<string>;
    typed: { name: string; value: string }[];
    retry: Optional<{ path: string; token: string }>;
  };
  'platform/web/reference': { reference: string };
  'platform/web/list': {
    path: string;
    words: ListWords;
    items: { id: number; name: string; active?: boolean }[];
    descriptions: Words[];
    ordered: boolean;
  };
  'platform/web/list-item': {
    path: string;
    words: ListWords;
    item: { id: number; name: string } | undefined;
    fields: Shown;
    other?: { label: Words; action: string };
  };
}

/** A view with its data. */
export type Shown = { [View in keyof Views]: { view: View; data: Views[View] } }[keyof Views];

/** The data can be left out where the view needs none. */
export type Render<Result = string> = <View extends keyof Views>(
  view: View,
  ...data: object extends Views[View] ? [data?: Views[View]] : [data: Views[View]]
) => Result;
