/** Renders a view inside the layout, with the helpers that every page may use. */
import { transcode } from 'node:buffer';
import type { Express, Request, Response } from 'express';
import type { Services } from '../services.ts';
import { datesByZone } from './dates.ts';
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

/** The same bytes as `Buffer.from(html)`, which takes twice as long for a page. */
const utf8 = (html: string) =>
  transcode(Buffer.from(html.toWellFormed(), 'utf16le'), 'utf16le', 'utf8');

export function pages(app: Express, services: Services, places: Place[], staticPrefix: string) {
  const templates = new Templates();
  const constant = constantHelpers(services, staticPrefix);
  const site = { services, places, datesIn: datesByZone() };

  const helpersFor = (req: Request, res: Response, frame: Frame) => ({
    __proto__: constant,
    ...requestHelpers(site, req, res, frame),
  });

  app.response.part = function (this: Response, view, ...data) {
    return templates.renderer(helpersFor(this.req, this, { title: '', scripts: new Set() }))(
      view,
      ...data,
    );
  };

  app.response.page = function (this: Response, view, ...data) {
    const frame: Frame = { title: '', scripts: new Set(['forms']) };
    const render = templates.renderer(helpersFor(this.req, this, frame));
    const content = render(view, ...data);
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
