import { baseUrl } from '../../platform/config.ts';
import type { Email } from '../../platform/mail/email.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { filledIn } from './placeholders.ts';
import { MAX_WORDING } from './wording.ts';

/** Words that are not saved yet, in a mail about a made-up ticket. */
export function sampleEmail(services: Services, by: Actor, text: string, footer: string): Email {
  const { standard } = services.languages;
  const ticket = {
    id: 1042,
    subject: standard.text(t('The printer jams')),
    contactName: standard.text(t('Alex Example')),
    assigneeName: by.name,
  };
  const words = (typed: string) => filledIn(services, typed.slice(0, MAX_WORDING), ticket, by.name);
  return {
    subject: `[#${ticket.id}] ${ticket.subject}`,
    text: words(text),
    quote: standard.text(t('It stops on every double-sided page.')),
    action: { label: t('Open the ticket'), url: baseUrl(services.config) },
    footer: words(footer),
  };
}
