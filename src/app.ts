/** Builds the desk from its parts. */
import compression from 'compression';
import express, { type Express } from 'express';
import { accountTemplates } from './accounts/letters.ts';
import { profileRoutes } from './accounts/profile-routes.ts';
import { recoveryRoutes } from './accounts/recovery-routes.ts';
import { securityRoutes } from './accounts/security-routes.ts';
import { albumRoutes } from './albums/routes.ts';
import { apiRoutes } from './api/routes.ts';
import { tokenRoutes } from './api/tokens.ts';
import { approvalJob, approvalTemplates } from './approvals/letters.ts';
import { approvalPanel, approvalRoutes, waitingApprovals } from './approvals/routes.ts';
import { assetRoutes, assetsOfPerson } from './assets/routes.ts';
import { assetChoice, assetPanel, linkingAsset, ticketAssetRoutes } from './assets/tickets.ts';
import { auditRoutes } from './audit/routes.ts';
import { backupJobs } from './backup/nightly.ts';
import { cannedPicker, cannedRoutes } from './canned/routes.ts';
import { cardOffer, cardRoutes } from './cards/routes.ts';
import { basePath } from './config.ts';
import { consoleRoutes } from './console/routes.ts';
import { sideBar } from './console/views.ts';
import { deadlineRoutes } from './deadlines/routes.ts';
import { directoryRoutes } from './directory/routes.ts';
import { directoryJobs } from './directory/sync.ts';
import { NotFound } from './errors.ts';
import { exportRoutes } from './exporting/routes.ts';
import { fieldRoutes } from './fields/routes.ts';
import { fileRoutes } from './files/routes.ts';
import { fileJobs } from './files/sweeping.ts';
import { multipartForms } from './files/uploads.ts';
import { importRoutes } from './importing/routes.ts';
import { importJob } from './importing/running.ts';
import { forwardOffer } from './inbound/forward-offer.ts';
import { inboundJobs, inboundTemplates } from './inbound/jobs.ts';
import { heldMailRoutes } from './inbound/routes.ts';
import { senderRoutes } from './inbound/sender-routes.ts';
import { JobRunner, type Job } from './jobs/runner.ts';
import { listRoutes } from './lists/routes.ts';
import { ErrorReporter } from './mail/error-mail.ts';
import type { MailTransport } from './mail/transport.ts';
import { mailboxJobs, mailboxTemplates } from './mailboxes/polling.ts';
import { mailboxRoutes } from './mailboxes/routes.ts';
import { broadcast, outageJob, outageTemplates } from './outages/outages.ts';
import { knownProblems, outagePanel, outageRoutes } from './outages/routes.ts';
import { outboxSweeping } from './outbox/delivery.ts';
import { mailingJobs } from './outbox/mailing.ts';
import { outboxRoutes } from './outbox/routes.ts';
import { addressRoutes } from './people/address-routes.ts';
import { peopleAdminRoutes } from './people/admin-routes.ts';
import { mergeRoutes } from './people/merge-routes.ts';
import { peopleRoutes } from './people/routes.ts';
import { editorRoutes } from './pictures/routes.ts';
import { retentionJob } from './privacy/retention.ts';
import { privacyRoutes } from './privacy/routes.ts';
import { articleRoutes } from './publishing/article-routes.ts';
import { blogRoutes } from './publishing/blog-routes.ts';
import { postEditorRoutes } from './publishing/editor-routes.ts';
import { selfServiceReport } from './publishing/self-service.ts';
import { queueRoutes } from './queues/routes.ts';
import { ratingOffer, ratingRoutes } from './ratings/routes.ts';
import { recurringJob, recurringRoutes } from './recurring/recurring.ts';
import { deskGauges } from './reports/gauges.ts';
import { reportRoutes } from './reports/routes.ts';
import { ruleRoutes } from './rules/routes.ts';
import { ruleJobs } from './rules/running.ts';
import { searchRoutes } from './search/routes.ts';
import type { Services } from './services.ts';
import { cartRoutes } from './shop/cart-routes.ts';
import { catalogueRoutes } from './shop/catalogue-routes.ts';
import { orderPanel, orderRoutes } from './shop/order-routes.ts';
import { spendingReport } from './shop/spending.ts';
import { bindingRoutes } from './sign-in/binding-routes.ts';
import { firstManagerRoutes } from './sign-in/first-manager.ts';
import { oidcRoutes } from './sign-in/oidc.ts';
import { signInRoutes } from './sign-in/routes.ts';
import { createPassport } from './sign-in/session.ts';
import { Throttle } from './sign-in/throttle.ts';
import { windowsSignOn } from './sign-in/windows.ts';
import { filledSections, PLACES, siteRoutes } from './site.ts';
import { formSuggestions, suggestionRoutes } from './suggestions/routes.ts';
import { learningJob } from './suggestions/suggesting.ts';
import { changingFile } from './tickets/attachments.ts';
import { filingRoutes } from './tickets/filing-routes.ts';
import { ticketJobs } from './tickets/jobs.ts';
import { ticketTemplates } from './tickets/letters.ts';
import { ticketsOfPerson } from './tickets/person-panel.ts';
import { ticketPage } from './tickets/ticket-page.ts';
import { ticketRoutes } from './tickets/ticket-routes.ts';
import { userConsoleRoutes } from './tickets/user-console.ts';
import { wordingRoutes } from './tickets/wording.ts';
import { HOUR, MINUTE } from './time.ts';
import { triageRoutes } from './triage/routes.ts';
import { csrf } from './web/csrf.ts';
import { BODY_LIMIT_MB, errorPages, FIELD_LIMIT } from './web/error-pages.ts';
import { health } from './web/health.ts';
import { metrics } from './web/metrics.ts';
import { navigation } from './web/navigation.ts';
import { pages } from './web/pages.ts';
import { expiredSweep } from './web/procedures.ts';
import { newReference, requestLog } from './web/request-log.ts';
import { joined } from './web/routing.ts';
import { secure } from './web/security.ts';
import { sessions, sessionSecret } from './web/sessions.ts';
import { staticFiles } from './web/static-files.ts';
import { actor } from './web/user.ts';
import { webhookRoutes } from './webhooks/routes.ts';
import { webhookJob } from './webhooks/webhooks.ts';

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
  const throttle = new Throttle(services);
  const templates = {
    ...ticketTemplates(services),
    ...accountTemplates(services),
    ...mailboxTemplates(services),
    ...inboundTemplates(services),
    ...outageTemplates(services),
    ...approvalTemplates(services),
  };
  const showTicket = ticketPage(services, {
    composer: [cannedPicker(services), outagePanel(services, 'outages/broadcast')],
    main: [
      orderPanel(services),
      forwardOffer(services),
      ratingOffer(services),
      cardOffer(services),
    ],
    aside: [approvalPanel(services), assetPanel(services), outagePanel(services, 'outages/tools')],
  });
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
  site.use(sideBar(services), filledSections(services));
  site.use(
    joined(
      consoleRoutes(services, [waitingApprovals(services)]),
      userConsoleRoutes(services, [knownProblems(services), waitingApprovals(services)]),
      searchRoutes(services),
      filingRoutes(services, {
        above: [knownProblems(services)],
        below: [formSuggestions(services), assetChoice(services)],
        also: linkingAsset(services),
      }),
      ticketRoutes(services, showTicket, (req) => broadcast(services, actor(req), req)),
      triageRoutes(services, showTicket),
      cannedRoutes(services, showTicket),
      fieldRoutes(services),
      fileRoutes(services, changingFile(services)),
      editorRoutes(services, changingFile(services)),
      albumRoutes(services),
      cardRoutes(services),
      mailboxRoutes(services),
      heldMailRoutes(services),
      senderRoutes(services),
      wordingRoutes(services),
      ...deadlineRoutes(services),
      ruleRoutes(services),
      webhookRoutes(services),
      recurringRoutes(services),
      ratingRoutes(services),
      reportRoutes(services, [selfServiceReport, spendingReport]),
      postEditorRoutes(services),
      articleRoutes(services, showTicket),
      blogRoutes(services),
      outageRoutes(services, showTicket),
      suggestionRoutes(services),
      catalogueRoutes(services),
      cartRoutes(services),
      orderRoutes(services),
      approvalRoutes(services, showTicket),
      assetRoutes(services),
      ticketAssetRoutes(services, showTicket),
      signInRoutes(services, passport, throttle),
      oidcRoutes(services),
      recoveryRoutes(services, throttle),
      profileRoutes(services, templates),
      securityRoutes(services, throttle),
      tokenRoutes(services),
      peopleRoutes(services, [ticketsOfPerson(services), assetsOfPerson(services)]),
      directoryRoutes(services),
      firstManagerRoutes(services),
      peopleAdminRoutes(services),
      addressRoutes(services),
      mergeRoutes(services),
      bindingRoutes(services),
      queueRoutes(services),
      listRoutes(services),
      outboxRoutes(services, templates),
      auditRoutes(services),
      importRoutes(services),
      exportRoutes(services),
      privacyRoutes(services),
      siteRoutes(),
    ),
  );
  site.use(() => {
    throw new NotFound();
  });
  site.use(errorPages(errors.report));

  const handler = express();
  const base = basePath(config);
  pages(handler, services, PLACES, statics.prefix);
  handler.use(requestLog(log));
  secure(handler, config);
  handler.use(compression());
  handler.use(base || '/', site);
  // Only reached under a sub-path.
  handler.get('/healthz', health(db));
  handler.use((_req, res) => res.redirect(`${base}/`));

  const jobs: Job[] = [
    ...ticketJobs(services),
    ...fileJobs(services),
    ...mailboxJobs(services),
    ...inboundJobs(services),
    ...directoryJobs(services),
    recurringJob(services),
    outageJob(services),
    approvalJob(services),
    learningJob(services),
    ...ruleJobs(services),
    webhookJob(services),
    ...mailingJobs(services, templates, transport),
    outboxSweeping(services),
    importJob(services),
    retentionJob(services),
    ...backupJobs(services),
    { name: 'sweep-expired', every: HOUR, run: () => db.call(expiredSweep, { now: now() }) },
    { name: 'count-errors', every: MINUTE, everyNode: true, run: () => errors.flush() },
  ];
  const runner = new JobRunner(services, jobs, (error, job) => {
    errors.report(error, { reference: newReference(), where: `the job ${job.name}` });
  });
  return { handler, jobs: runner, errors };
}
