/** What every page's templates can call by name. */
import type { Request, Response } from 'express';
import { basePath } from '../config.ts';
import { htmlValue } from '../editor/field.ts';
import { fileHelpers } from '../files/helpers.ts';
import type { FileFacts } from '../files/procedures.ts';
import { type Language } from '../messages/language.ts';
import { joined, listed, number, t, type Markup, type Words } from '../messages/message.ts';
import { unpacked } from '../messages/records.ts';
import { forPage, withPictures } from '../rich-text/showing.ts';
import type { Services } from '../services.ts';
import { Money } from '../util/money.ts';
import { nonce } from '../util/secrets.ts';
import { fileSize } from '../util/text.ts';
import { duration, type Dates } from './dates.ts';
import { Form } from './forms.ts';
import type { FragmentCache } from './fragments.ts';
import { attributes, dueTag, initials, whenTag, type Attributes } from './markup.ts';
import { currentPage, withQuery, type Query } from './navigation.ts';
import { escapeHtml, linked } from './plain-text.ts';
import { SiteMap, type Place } from './site-map.ts';
import { restoreForm } from './unsent-forms.ts';
import { isStaff, zoneOf } from './user.ts';
import { type Names } from './views.ts';

/** What a view tells the layout, by calling `page({ … })`. */
export interface Frame {
  title: Words;
  /** Breadcrumbs below those that follow from the address. */
  trail?: { path: string; title: Words }[];
  /** The page's own breadcrumb, where its title is too long for one. */
  crumb?: Words;
  width?: 'narrow' | 'wide';
  scripts: Set<string>;
}

interface Site {
  services: Services;
  /** The desk's sub-path. */
  base: string;
  places: Place[];
  datesIn: (timeZone: string) => Dates;
  fragments: FragmentCache;
}

export type Helpers = ReturnType<typeof constantHelpers> & ReturnType<typeof requestHelpers>;

export function constantHelpers(services: Services, language: Language, staticPrefix: string) {
  const { config } = services;
  const base = basePath(config);
  const asset = (file: string) => `${base}${staticPrefix}/${file}`;
  const iconStart = `<svg class="icon" aria-hidden="true"><use href="${asset('icons.svg')}`;
  return {
    company: config.COMPANY_NAME,
    maxFileMb: config.MAX_FILE_MB,
    sendsMail: Boolean(config.SMTP_URL),
    fileSize,
    ...fileHelpers(services),
    asset,
    attributes: (values?: Attributes) => attributes(language, values),
    lang: language.tag,
    t,
    number,
    listed,
    joined,
    /** A message as plain text. Printing one needs no such call. */
    say: (words: Words) => language.text(words),
    /** HTML as a value of a message. */
    markup: (html: string): Markup => ({ html }),
    unpacked,
    money: new Money(config.CURRENCY),
    duration,
    initials,
    linked,
    /** HTML that was cleaned when it was saved. */
    richText: (html: string) => forPage(html, base),
    withPictures: (html: string, files: FileFacts[], gone: string) =>
      withPictures(html, files, gone, language),
    htmlValue,
    /** Options for a select, from an object of names by id. */
    optionsOf: (names: Names) => Object.entries(names).map(([id, name]) => ({ id, name })),
    url: (path: string, query?: Query) => base + (query ? withQuery(path, query) : path),
    icon: (name: string) => `${iconStart}#${name}"/></svg>`,
  };
}

export function requestHelpers(
  { services, base, places, datesIn, fragments }: Site,
  req: Request,
  res: Response,
  frame: Frame,
) {
  const { config } = services;
  const now = services.now();
  const dates = datesIn(zoneOf(req.user, config));
  const here = currentPage(req);
  const form = res.locals.form ?? restoreForm(req) ?? new Form();
  let guard: string | undefined;
  return {
    dates,
    here,
    now,
    user: req.user,
    views: res.locals.views ?? [],
    staff: req.user ? isStaff(req.user) : false,
    site: new SiteMap(places, req.user, res.locals.filled),
    form,
    /** A form that has come back shows what was typed, so it is rendered anew. */
    cached: (setup: object, key: string, render: () => string) =>
      form.typed ? render() : fragments(setup, key, render),
    page: (given: Partial<Frame>) => void Object.assign(frame, given),
    script: (name: string) => void frame.scripts.add(name),
    /** This page's address with some parameters changed, on its first page unless one is named. */
    amended: (query: Query) => base + withQuery(here, { page: null, ...query }),
    /** The hidden fields that every posted form needs. */
    guard: () =>
      (guard ??=
        `<input type="hidden" name="_csrf" value="${req.csrfToken()}">` +
        `<input type="hidden" name="_page" value="${escapeHtml(here)}">`),
    due: (date: Date) => dueTag(dates, date, now),
    when: (date: Date) => whenTag(dates, date, now),
    /** Lets the server tell a form that is sent twice from two forms. */
    formId: () =>
      `<input type="hidden" name="formId" value="${escapeHtml(form.value('formId', nonce()))}">`,
  };
}
