import { t } from '../../platform/messages/message.ts';
import { withQuery } from '../../platform/web/navigation.ts';
import type { Reporter } from '../../reports/hooks.ts';
import { selfServiceGet } from './procedures.ts';

export const selfServiceReport: Reporter = async ({ db, now }, user, { startsAt, endsAt }) => {
  const { solved, missed } = await db.call(selfServiceGet, {
    actorId: user.id,
    from: startsAt,
    before: endsAt,
    now: now(),
  });
  const all = solved.reduce((sum, { total }) => sum + total, 0);
  return [
    {
      id: 'answered',
      title: t('Tickets that an article made unnecessary: {count, number}', { count: all }),
      by: t('Article'),
      columns: [{ label: t('Tickets') }],
      rows: solved.map(({ id, title, total }) => ({
        label: title,
        cells: [{ value: total, path: `/kb/${id}` }],
      })),
    },
    {
      id: 'missed',
      title: t('Searches that found nothing'),
      by: t('Words'),
      columns: [{ label: t('Searches') }],
      rows: missed.map(({ words, total }) => ({
        label: words,
        cells: [{ value: total, path: withQuery('/search', { q: words }) }],
      })),
    },
  ];
};
