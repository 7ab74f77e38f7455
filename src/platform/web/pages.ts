/** Renders a view inside the layout, with the helpers that every page may use. */
import type { Express, Response } from 'express';
import { basePath } from '../config.ts';
import type { Language } from '../messages/language.ts';
import type { Services } from '../services.ts';
import { memoized } from '../util/memoized.ts';
import { Dates } from './dates.ts';
import { fragmentCache } from './fragments.ts';
import { constantHelpers, requestHelpers, type Frame } from './helpers.ts';
import { type Place } from './site-map.ts';
import { Templates } from './templates.ts';
import type { Render } from './views.ts';

declare module 'express-serve-static-core' {
  interface Locals {
    /** The sections of the site that have anything in them. */
    filled?: Record<string, boolean>;
  }
  interface Response {
    page: Render<void>;
    /** A view by itself, for a script to put into its page. */
    part: Render;
  }
}

export function pages(app: Express, services: Services, places: Place[], staticPrefix: string) {
  const siteIn = memoized((language: Language) => ({
    services,
    base: basePath(services.config),
    places,
    templates: new Templates(language),
    helpers: constantHelpers(services, language, staticPrefix),
    fragments: fragmentCache(),
    datesIn: memoized((timeZone: string) => new Dates(language, timeZone)),
  }));

  function rendererFor(res: Response, frame: Frame): Render {
    const site = siteIn(services.languages.of(res.req));
    return site.templates.renderer(site.helpers, requestHelpers(site, res.req, res, frame));
  }

  app.response.part = function (this: Response, view, ...data) {
    return rendererFor(this, { title: '', scripts: new Set() })(view, ...data);
  };

  app.response.page = function (this: Response, view, ...data) {
    const frame: Frame = { title: '', scripts: new Set(['forms']) };
    const render = rendererFor(this, frame);
    const content = render(view, ...data);
    const notice = (this as Partial<Response>).takeNotice?.();
    // Not `send`, which would hash the page for an ETag that its form token makes useless.
    const html = Buffer.from(render('platform/layout', { content, notice, ...frame }));
    this.set({
      'Cache-Control': 'private, no-cache',
      'Content-Type': 'text/html; charset=utf-8',
      'Content-Length': html.length,
    }).end(html);
  };
}
