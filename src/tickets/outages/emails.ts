import { baseUrl } from '../../platform/config.ts';
import { phrase, t, type Message, type Phrase } from '../../platform/messages/message.ts';
import type { OutboxItem } from '../../platform/outbox/procedures.ts';
import type { MailTemplates } from '../../platform/outbox/templates.ts';
import type { Services } from '../../platform/services.ts';
import { outageGet } from './procedures.ts';

export function outageTemplates({ config, db }: Services): MailTemplates {
  const mail = (title: Message, subject: Phrase<'title'>, text: Message) => ({
    title,
    async compose({ data, eventId, personId, template }: OutboxItem) {
      const { outage, updates } = await db.call(outageGet, {
        ticketId: Number(data),
        personId: personId ?? 0,
      });
      const quote = updates.find(({ id }) => id === (eventId ?? id))?.body;
      // Its update was withdrawn.
      if (template === 'outage-update' && eventId && quote === undefined) return undefined;
      return (
        outage && {
          subject: subject({ title: outage.title }),
          text,
          quote,
          action: { label: t('See all updates'), url: `${baseUrl(config)}/problems/${data}` },
        }
      );
    },
  });
  return {
    'outage-update': mail(
      t('News of a known problem'),
      phrase('Update: {title}'),
      t('There is news of a problem that you said affects you.'),
    ),
    'outage-fixed': mail(
      t('A known problem is fixed'),
      phrase('Fixed: {title}'),
      t('A problem that you said affects you is fixed. If it is not for you, add a ticket.'),
    ),
  };
}
