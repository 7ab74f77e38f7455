import { smtpTokens } from '../../channels/mailboxes/oauth.ts';
import { firstManagerLink } from '../../people/sign-in/first-manager.ts';
import { baseUrl } from '../../platform/config.ts';
import { smtpTransport } from '../../platform/mail/transport.ts';
import type { Services } from '../../platform/services.ts';
import { drain, listen, webServer } from '../../platform/web/server.ts';
import { createApp } from '../server/server.ts';

/** Serves until it is told to stop, and then finishes what is under way. */
export async function serve(services: Services): Promise<void> {
  const { config, log } = services;
  const stopAsked = new Promise((resolve) => {
    process.on('SIGTERM', resolve).on('SIGINT', resolve);
  });
  const app = await createApp(services, smtpTransport(config, smtpTokens(services)));
  const { server, handleWith } = webServer();
  handleWith(app.handler);
  await listen(server, config);
  app.jobs.start();

  const link = await firstManagerLink(services);
  console.log(`Deskhand is serving ${baseUrl(config)}`);
  if (link) console.log(`Create the first manager with this one-time link:\n  ${link}`);

  await stopAsked;
  log.info('Stopping');
  await Promise.all([drain(server), app.jobs.stop()]);
  await app.errors.flush(true);
}
