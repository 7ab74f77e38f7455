import { z } from 'zod';
import type { Language } from '../platform/messages/language.ts';
import { t } from '../platform/messages/message.ts';
import type { Services } from '../platform/services.ts';
import { choice, line } from '../platform/web/fields.ts';
import { withQuery, type Query } from '../platform/web/navigation.ts';
import type { SignedIn } from '../platform/web/user.ts';
import { keyOf } from '../setup/fields/fields.ts';
import { loadLists } from '../setup/lists/lists.ts';
import { figuresOf, grouped, MEASURES, type Figures } from './figures.ts';
import { GROUPINGS, groupingsFor } from './groupings.ts';
import { agesAt, stepsOf, type Period } from './period.ts';
import { reportGet, type Grouping } from './procedures.ts';
import type { ReportTable } from './tables.ts';

export const reportQuery = z.object({
  queueId: choice(t('There is no such queue')),
  by: line(t('Grouping'), 20),
});

export async function ticketReport(
  services: Services,
  user: SignedIn,
  period: Period,
  query: z.output<typeof reportQuery>,
  language: Language,
) {
  const { config, db, now } = services;
  const lists = await loadLists(services, user);
  const asked = (await groupingsFor(services, user)).find(({ id }) => id === query.by);
  const {
    id: by,
    name,
    title,
    field,
  } = asked ?? { id: 'category', field: undefined, ...GROUPINGS.category };
  const steps = stepsOf(period, config.TIME_ZONE, language.locale);
  const ages = agesAt(now(), config.TIME_ZONE);
  const counts = await db.call(reportGet, {
    actorId: user.id,
    from: period.startsAt,
    before: period.endsAt,
    spans: steps,
    ages,
    fieldId: field?.id,
    queueIds: query.queueId ? [query.queueId] : lists.queues.map(({ id }) => id),
    by: field ? 'field' : (by as Grouping),
  });

  const listing = (more: Query) =>
    withQuery('/console', { view: 'all', queueId: query.queueId ?? 'all', ...more });
  const within = (of: 'filed' | 'resolved', { from, to }: Period) =>
    of === 'filed' ? { from, to } : { resolvedFrom: from, resolvedTo: to };
  const cellsOf = (figures: Figures, filter?: Query) =>
    Object.entries(MEASURES).map(([measure, { of, flag }]) => ({
      value: figures[measure as keyof Figures],
      path: of && filter && listing({ ...within(of, period), flag, ...filter }),
    }));
  const labelOf = (key: number | string | null) => {
    if (typeof key === 'string')
      return field?.options.find((option) => keyOf(option) === key) ?? key;
    const named =
      by === 'queue'
        ? lists.queue(key)?.name
        : by === 'technician'
          ? counts.people.find(({ id }) => id === key)?.name
          : lists.nameOf(key);
    return named ?? t('None');
  };
  const filterOf = (key: number | string | null): Query | undefined => {
    if (by === 'technician') return { assigneeId: key ?? 'none' };
    return key === null ? undefined : { [field ? by : `${by}Id`]: key };
  };

  const columns = Object.values(MEASURES);
  const groups = [...grouped(counts)]
    .filter(([key]) => !field || key !== null)
    .map(([key, own]) => ({ label: labelOf(key), cells: cellsOf(figuresOf(own), filterOf(key)) }));
  const tables: ReportTable[] = [
    {
      id: 'summary',
      title: t('Summary'),
      by: t('Period'),
      columns,
      rows: [{ label: `${period.from} to ${period.to}`, cells: cellsOf(figuresOf(counts), {}) }],
    },
    {
      id: 'flow',
      title: t('Filed against resolved'),
      by: t('From'),
      columns: columns.slice(0, 2),
      chart: 'columns',
      drawn: 2,
      rows: steps.map((step, at) => ({
        label: step.label,
        cells: (['filed', 'resolved'] as const).map((of) => ({
          value: counts.periods[at]?.[of] ?? 0,
          path: listing(within(of, step)),
        })),
      })),
    },
    {
      id: 'backlog',
      title: t('Open now, by age'),
      by: t('Age'),
      columns: [{ label: t('Open') }],
      chart: 'bars',
      drawn: 1,
      rows: ages.map(({ label, from, to }, at) => ({
        label,
        cells: [
          { value: counts.backlog[at]?.total ?? 0, path: listing({ view: 'open', from, to }) },
        ],
      })),
    },
    {
      id: 'groups',
      title,
      by: name,
      columns,
      chart: 'bars',
      drawn: 1,
      rows: groups.sort(
        (a, b) =>
          (b.cells[0]?.value ?? 0) - (a.cells[0]?.value ?? 0) ||
          language.text(a.label).localeCompare(language.text(b.label)),
      ),
    },
  ];
  return { by, tables };
}
