/** What each view needs. A capability declares its own in its `views.ts`; `npm run lint` checks the templates. */
import type { Explanation } from './error-pages.ts';
import type { Frame } from './helpers.ts';
import type { Attributes } from './markup.ts';
import type { Pager } from './paging.ts';
import type { Place } from './site-map.ts';

/** What a template can print. */
export type Printable = string | number | boolean | null | undefined;

/** So that a template can write `condition && value`. */
export type Optional<T> = T | false | 0 | '' | null | undefined;

/** Names by their ids, as `optionsOf` takes them. */
export type Names = Readonly<Record<string, string>>;

export interface Option {
  id: string | number;
  name: string;
  group?: string;
  hint?: string;
}

interface Link {
  path: string;
  label: string;
}

export interface Heading {
  title: string;
  lead?: Optional<string>;
  width?: Frame['width'];
  edit?: Optional<string>;
  add?: Optional<Link>;
}

export interface FieldProps {
  name: string;
  label: string;
  id?: string;
  type?: string;
  class?: Optional<string>;
  hint?: Optional<string>;
  value?: Printable;
  rows?: Optional<number>;
  options?: Optional<readonly Option[]>;
  /** The words of an option for choosing nothing. */
  none?: Optional<string>;
  attributes?: Attributes;
  optional?: boolean;
  locked?: boolean;
  /** Only screen readers get its label. */
  unseen?: boolean;
  /** It is saved only if it was changed. */
  edits?: boolean;
  /** It suggests people. */
  picks?: boolean;
}

export interface Views {
  'platform/action': {
    label: string;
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
    submit?: Optional<string>;
    cancel?: Optional<string>;
    other?: { label: string; action: string };
  };
  'platform/confirm': {
    label: string;
    action: string;
    question: string;
    values?: Record<string, Printable>;
  };
  'platform/empty': { title: string; text: string; icon?: string; link?: Optional<Link> };
  'platform/field': FieldProps;
  'platform/filter': FieldProps & { options: readonly Option[]; query: object };
  'platform/heading': Heading;
  'platform/layout': Frame & { content: string; notice: string | undefined };
  'platform/masthead': { path: string; trail: Pick<Place, 'path'>[] };
  'platform/options': { options: readonly Option[]; value?: string; none?: Optional<string> };
  'platform/pager': Pager;
  'platform/panels': Shown[];
  'platform/search-field': Omit<FieldProps, 'name'> & { short?: string };
  'platform/tabs': {
    label: string;
    tabs: { href: string; title: string; count?: number; current: boolean }[];
  };
  'platform/tick': {
    name: string;
    label: string;
    checked?: Optional<boolean>;
    value?: string | number;
    type?: string;
    hint?: Optional<string>;
    error?: string;
  };
  'platform/ticks': {
    name: string;
    label: string;
    options: readonly Option[];
    chosen(id: Option['id']): Optional<boolean>;
    type?: string;
    hint?: Optional<string>;
  };
  'platform/site/admin': object;
  'platform/site/map': object;
  'platform/web/error': Explanation & {
    reference: Optional<string>;
    typed: { name: string; value: string }[];
    retry: Optional<{ path: string; token: string }>;
  };
  'platform/web/list': {
    path: string;
    one: string;
    items: { id: number; name: string; active?: boolean }[];
    descriptions: string[];
    ordered: boolean;
  };
  'platform/web/list-item': {
    path: string;
    one: string;
    item: { id: number; name: string } | undefined;
    fields: Shown;
    other?: { label: string; action: string };
  };
}

/** A view with its data. */
export type Shown = { [View in keyof Views]: { view: View; data: Views[View] } }[keyof Views];

/** The data can be left out where the view needs none. */
export type Render<Result = string> = <View extends keyof Views>(
  view: View,
  ...data: object extends Views[View] ? [data?: Views[View]] : [data: Views[View]]
) => Result;
