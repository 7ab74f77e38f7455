/** Builds the web application and the jobs from the capabilities. */
import compression from 'compression';
import express, { type Express } from 'express';
import { apiRoutes } from '../api/routes.ts';
import { registered } from '../capability.ts';
import { basePath } from '../config.ts';
import { NotFound } from '../errors.ts';
import { multipartForms } from '../files/uploads.ts';
import { JobRunner, type Job } from '../jobs/runner.ts';
import { ErrorReporter } from '../mail/error-mail.ts';
import type { MailTransport } from '../mail/transport.ts';
import { mailingJobs } from '../outbox/mailing.ts';
import { deskGauges } from '../reports/gauges.ts';
import type { Services } from '../services.ts';
import { signInRoutes } from '../sign-in/routes.ts';
import { createPassport } from '../sign-in/session.ts';
import { windowsSignOn } from '../sign-in/windows.ts';
import { HOUR, MINUTE } from '../time.ts';
import { csrf } from '../web/csrf.ts';
import { BODY_LIMIT_MB, errorPages, FIELD_LIMIT } from '../web/error-pages.ts';
import { health } from '../web/health.ts';
import { metrics } from '../web/metrics.ts';
import { navigation } from '../web/navigation.ts';
import { pages } from '../web/pages.ts';
import { expiredSweep } from '../web/procedures.ts';
import { newReference, requestLog } from '../web/request-log.ts';
import { secure } from '../web/security.ts';
import { sessions, sessionSecret } from '../web/sessions.ts';
import { staticFiles } from '../web/static-files.ts';

export interface App {
  handler: Express;
  jobs: JobRunner;
  errors: ErrorReporter;
}

export async function createApp(services: Services, transport?: MailTransport): Promise<App> {
  const { config, db, log, now } = services;
  const secret = await sessionSecret(services);
  const passport = createPassport();
  const errors = new ErrorReporter(services, transport);
  const statics = staticFiles();

  const site = express.Router();
  site.use(statics.middleware);
  site.get('/healthz', health(db));
  site.use(await metrics(services, deskGauges(services)));
  site.use(apiRoutes(services, errors.report));
  site.use(navigation(config, secret));
  site.use(express.urlencoded({ limit: `${BODY_LIMIT_MB}mb`, parameterLimit: FIELD_LIMIT }));
  const tokens = csrf(config, secret);
  site.use(multipartForms(services, tokens.ownerOf), tokens.middleware);
  site.use(sessions(services, secret), passport.initialize(), ...windowsSignOn(services, passport));
  for (const middleware of registered(services, 'middleware')) site.use(middleware(services));
  for (const addRoutes of registered(services, 'routes').flat()) addRoutes(site, services);
  signInRoutes(site, services, passport);
  site.use(() => {
    throw new NotFound();
  });
  site.use(errorPages(errors.report));

  const handler = express();
  const base = basePath(config);
  pages(handler, services, registered(services, 'places').flat(), statics.prefix);
  handler.use(requestLog(log));
  secure(handler, config);
  handler.use(compression());
  handler.use(base || '/', site);
  // Only reached under a sub-path.
  handler.get('/healthz', health(db));
  handler.use((_req, res) => res.redirect(`${base}/`));

  const jobs: Job[] = [
    ...registered(services, 'jobs')
      .flat()
      .flatMap((jobsOf) => jobsOf(services)),
    ...mailingJobs(services, transport),
    { name: 'sweep-expired', every: HOUR, run: () => db.call(expiredSweep, { now: now() }) },
    { name: 'count-errors', every: MINUTE, everyNode: true, run: () => errors.flush() },
  ];
  const runner = new JobRunner(services, jobs, (error, job) => {
    errors.report(error, { reference: newReference(), where: `the job ${job.name}` });
  });
  return { handler, jobs: runner, errors };
}
