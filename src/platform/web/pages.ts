/** Renders a view inside the layout, with the helpers that every page may use. */
import { transcode } from 'node:buffer';
import type { Express, Request, Response } from 'express';
import { basePath } from '../config.ts';
import type { Services } from '../services.ts';
import { Money } from '../util/money.ts';
import { nonce } from '../util/secrets.ts';
import { counted, fileSize } from '../util/text.ts';
import { datesByZone, duration } from './dates.ts';
import { Form } from './forms.ts';
import { attributes, dueTag, initials, whenTag } from './markup.ts';
import { currentPage, withQuery, type Query } from './navigation.ts';
import { escapeHtml, linked } from './plain-text.ts';
import { SiteMap, type Place } from './site-map.ts';
import { Templates } from './templates.ts';
import { restoreForm } from './unsent-forms.ts';
import { isStaff, zoneOf } from './user.ts';

declare module 'express-serve-static-core' {
  interface Locals {
    /** The sections of the site that have anything in them. */
    filled?: Record<string, boolean>;
  }
  interface Response {
    page(view: string, data?: object): void;
    /** A view by itself, for a script to put into its page. */
    part(view: string, data?: object): string;
  }
}

/** What a view tells the layout, by calling `page({ … })`. */
interface Frame {
  title: string;
  /** Breadcrumbs below those that follow from the address. */
  trail?: { path: string; title: string }[];
  /** The page's own breadcrumb, where its title is too long for one. */
  crumb?: string;
  width?: 'narrow' | 'wide';
  scripts: Set<string>;
}

/** The same bytes as `Buffer.from(html)`, which takes twice as long for a page. */
const utf8 = (html: string) =>
  transcode(Buffer.from(html.toWellFormed(), 'utf16le'), 'utf16le', 'utf8');

export function pages(app: Express, services: Services, places: Place[], staticPrefix: string) {
  const { config } = services;
  const base = basePath(config);
  const templates = new Templates();
  const datesIn = datesByZone();
  const asset = (file: string) => `${base}${staticPrefix}/${file}`;
  const iconStart = `<svg class="icon" aria-hidden="true"><use href="${asset('icons.svg')}`;
  const constant = {
    company: config.COMPANY_NAME,
    maxFileMb: config.MAX_FILE_MB,
    sendsMail: Boolean(config.SMTP_URL),
    fileSize,
    asset,
    attributes,
    counted,
    money: new Money(config.CURRENCY),
    duration,
    initials,
    linked,
    /** HTML that was cleaned when it was saved. */
    richText: (html: string) => html.replaceAll('<img src="/files/', `<img src="${base}/files/`),
    /** Options for a select, from an object of names by id. */
    optionsOf: (names: object) =>
      Object.entries(names).map(([id, name]) => ({ id, name: String(name) })),
    url: (path: string, query?: Query) => base + (query ? withQuery(path, query) : path),
    icon: (name: string) => `${iconStart}#${name}"/></svg>`,
  };

  function helpersFor(req: Request, res: Response, frame: Frame) {
    const now = services.now();
    const dates = datesIn(zoneOf(req.user, config));
    const here = currentPage(req);
    const form = res.locals.form ?? restoreForm(req) ?? new Form();
    let guard: string | undefined;
    return {
      __proto__: constant,
      dates,
      here,
      now,
      user: req.user,
      views: res.locals.views ?? [],
      staff: req.user ? isStaff(req.user) : false,
      site: new SiteMap(places, req.user, res.locals.filled),
      form,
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

  app.response.part = function (this: Response, view, data) {
    return templates.renderer(helpersFor(this.req, this, { title: '', scripts: new Set() }))(
      view,
      data,
    );
  };

  app.response.page = function (this: Response, view, data) {
    const frame: Frame = { title: '', scripts: new Set(['forms']) };
    const render = templates.renderer(helpersFor(this.req, this, frame));
    const content = render(view, data);
    const notice = (this as Partial<Response>).takeNotice?.();
    // Not `send`, which would hash the page for an ETag that its form token makes useless.
    const html = utf8(render('platform/layout', { content, notice, ...frame }));
    this.set({
      'Cache-Control': 'private, no-cache',
      'Content-Type': 'text/html; charset=utf-8',
      'Content-Length': html.length,
    }).end(html);
  };
}
