import type { Job } from '../jobs/runner.ts';
import { emailRenderer } from '../mail/email.ts';
import { isRejection, type MailTransport } from '../mail/transport.ts';
import { t } from '../messages/message.ts';
import type { Services } from '../services.ts';
import { after, MINUTE } from '../util/time.ts';
import { deliveryJob, Postponed } from './delivery.ts';
import type { ClaimedItem } from './procedures.ts';
import { mailTemplates } from './templates.ts';

const WAIT_FOR_FILES = 5 * MINUTE;

/** No mail is given up on: it waits until it is sent, or its recipient is refused for good. */
export function mailingJobs(services: Services, transport?: MailTransport): Job[] {
  if (!transport) return [];
  const templates = mailTemplates(services);
  const render = emailRenderer(services);

  const deliver = async (item: ClaimedItem) => {
    const template = templates[item.template];
    if (!template) throw new Error(`There is no template ${item.template}`);
    const email =
      !item.muted?.split(' ').includes(item.template) && (await template.compose(item, 'send'));
    if (!email) return 'withdrawn';
    const isAwaiting = email.files?.some(({ isAwaited }) => isAwaited);
    if (isAwaiting && services.now() < after(item.createdAt, WAIT_FOR_FILES))
      throw new Postponed(t('It waits a few minutes for the virus scan of its files'));

    const send = async (room?: number) =>
      transport.send({ ...(await render(email, room)), to: { name: '', address: item.address } });
    try {
      await send().catch((error: unknown) => {
        // The words matter more than the files, which a server may find too large or of the wrong kind.
        if (!isRejection(error) || !email.files?.length) throw error;
        return send(0);
      });
    } catch (error) {
      if (isRejection(error)) await template.refused?.(item);
      throw error;
    }
    return 'sent';
  };
  return [deliveryJob(services, 'mail', { deliver, isFinal: isRejection })];
}
