import { t } from '../../platform/messages/message.ts';
import { Money } from '../../platform/util/money.ts';
import type { Reporter } from '../../reports/hooks.ts';
import type { ReportTable } from '../../reports/tables.ts';
import { spendingGet } from './procedures.ts';

const HEADINGS = {
  department: { title: t('Spending by department'), by: t('Department') },
  category: { title: t('Spending by category'), by: t('Category') },
};

/** Orders count on the day that they were placed, under the requester's department of that day. */
export const spendingReport: Reporter = async ({ db, config }, _user, { startsAt, endsAt }) => {
  const { sums } = await db.call(spendingGet, { from: startsAt, before: endsAt });
  if (sums.length === 0) return [];
  const money = new Money(config.CURRENCY);

  return (['department', 'category'] as const).map((key): ReportTable => {
    const total = (name: string, of: 'spent' | 'promised') =>
      Number(
        money.plain(sums.filter((sum) => sum[key] === name).reduce((all, sum) => all + sum[of], 0)),
      );
    return {
      id: `spending-${key}`,
      ...HEADINGS[key],
      columns: [
        { label: t('Handed out'), unit: 'money' },
        { label: t('On order'), unit: 'money' },
      ],
      rows: [...new Set(sums.map((sum) => sum[key]))].sort().map((name) => ({
        label: name || t('No department'),
        cells: [{ value: total(name, 'spent') }, { value: total(name, 'promised') }],
      })),
    };
  });
};
