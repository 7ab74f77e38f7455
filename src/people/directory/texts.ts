import { settingTexts } from '../../platform/db/texts.ts';
import type { KeptTexts } from '../../platform/texts.ts';
import { lastSync } from './report.ts';

/** The last sync's report has a line of details for each person that it changed. */
export const syncTexts: KeptTexts = {
  ...settingTexts(lastSync),
  withoutPerson: (report, { logins }) => ({
    ...report,
    changes: (report.changes as { person: string }[]).filter(
      ({ person }) => !logins.some((login) => person.endsWith(`(${login})`)),
    ),
  }),
};
