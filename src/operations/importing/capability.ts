import type { Capability } from '../../platform/capability.ts';
import { settingTexts } from '../../platform/db/texts.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { importKinds } from './kinds.ts';
import { importRoutes } from './routes.ts';
import { currentImport, importJob, importNaming } from './running.ts';

export const importing: Capability = {
  routes: [importRoutes],
  kinds: [importKinds],
  keptTexts: [settingTexts(currentImport)],
  jobs: [importJob],
  referencesTo: importNaming,
  places: [
    adminPlace({
      path: '/admin/import',
      title: t('Import and export'),
      description: t('Tickets, people and assets as CSV or Excel files.'),
      icon: 'sync',
      group: 'records',
    }),
  ],
};
