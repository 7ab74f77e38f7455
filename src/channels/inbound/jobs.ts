/** What becomes of mail that was set aside: managers hear of the held, and the rest is swept. */
import { baseUrl } from '../../platform/config.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import { joined, t, type Words } from '../../platform/messages/message.ts';
import { unpacked } from '../../platform/messages/records.ts';
import { outboxAdd } from '../../platform/outbox/procedures.ts';
import type { MailTemplates } from '../../platform/outbox/templates.ts';
import type { Services } from '../../platform/services.ts';
import { after, DAY } from '../../platform/util/time.ts';
import { MANAGERS } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { inboundDiscard, inboundList } from './procedures.ts';

const MAX_LISTED = 20;

const heldMail = async ({ db }: Services) =>
  (await db.call(inboundList, { kind: 'held', skip: 0, take: MAX_LISTED })).mails;

const managersOf = async (services: Services) =>
  (await loadLists(services)).workers.filter(({ role, email }) => role === 'manager' && email);

export function inboundJobs(services: Services): Job[] {
  const { config, db, now } = services;
  async function announceHeld() {
    // Without a server, each day's mail would wait, and all would go out together.
    if (!config.SMTP_URL || (await heldMail(services)).length === 0) return;
    for (const { id, email } of await managersOf(services)) {
      const item = { template: 'held-mail', personId: id, address: email, data: '' };
      await db.call(outboxAdd, { ...item, now: now() });
    }
  }
  const sweep = () => db.call(inboundDiscard, { before: after(now(), -30 * DAY) });
  return [
    { name: 'sweep-automatic-mail', every: DAY, run: sweep },
    { name: 'announce-held-mail', every: DAY, run: announceHeld },
  ];
}

export function inboundTemplates(services: Services): MailTemplates {
  const say = (words: Words) => services.languages.standard.text(words);
  return {
    'held-mail': {
      title: t('Mail is being held'),
      choice: { label: t('Mail is being held (once a day)'), roles: MANAGERS },
      async compose({ personId }) {
        const mails = await heldMail(services);
        const total = mails[0]?.total;
        if (!total || !(await managersOf(services)).some(({ id }) => id === personId)) return;
        const lines = mails.map(({ sender, subject, reason }) => {
          const why = joined([sender || t('No sender'), unpacked(reason)], ': ');
          return `${say(subject || t('No subject'))}\n${say(why)}`;
        });
        const more = total - mails.length;
        if (more > 0) lines.push(say(t('And {more, number} more', { more })));
        return {
          subject: t('Held mail: {total, plural, one {# message} other {# messages}}', { total }),
          text: t(
            'This mail is in no ticket, and its senders have not been told. Release it or discard it.',
          ),
          quote: lines.join('\n\n'),
          action: {
            label: t('See the held mail'),
            url: `${baseUrl(services.config)}/admin/held-mail`,
          },
        };
      },
    },
  };
}
