/** Builds the web application and the jobs from the capabilities. */
import compression from 'compression';
import express, { type Express } from 'express';
import { apiRoutes } from '../../channels/api/routes.ts';
import { signInRoutes } from '../../people/sign-in/routes.ts';
import { createPassport } from '../../people/sign-in/session.ts';
import { windowsSignOn } from '../../people/sign-in/windows.ts';
import { registered } from '../../platform/capability.ts';
import { basePath } from '../../platform/config.ts';
import { NotFound } from '../../platform/errors.ts';
import { multipartForms } from '../../platform/files/uploads.ts';
import { JobRunner, type Job } from '../../platform/jobs/runner.ts';
import { ErrorReporter } from '../../platform/mail/error-mail.ts';
import type { MailTransport } from '../../platform/mail/transport.ts';
import { mailingJobs } from '../../platform/outbox/mailing.ts';
import type { Services } from '../../platform/services.ts';
import { HOUR, MINUTE } from '../../platform/util/time.ts';
import { csrf } from '../../platform/web/csrf.ts';
import { BODY_LIMIT_MB, errorPages, FIELD_LIMIT } from '../../platform/web/error-pages.ts';
import { health } from '../../platform/web/health.ts';
import { metrics } from '../../platform/web/metrics.ts';
import { navigation } from '../../platform/web/navigation.ts';
import { pages } from '../../platform/web/pages.ts';
import { expiredSweep } from '../../platform/web/procedures.ts';
import { newReference, requestLog } from '../../platform/web/request-log.ts';
import { secure } from '../../platform/web/security.ts';
import { sessions, sessionSecret } from '../../platform/web/sessions.ts';
import { staticFiles } from '../../platform/web/static-files.ts';
import { deskGauges } from '../../reports/gauges.ts';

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
  site.use(navigation(services, secret));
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
  const places = registered(services, 'places')
    .flat()
    .filter(({ needs }) => !needs || services.config[needs]);
  pages(handler, services, places, statics.prefix);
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
