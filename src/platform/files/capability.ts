import type { Capability } from '../capability.ts';
import { t } from '../messages/message.ts';
import { adminPlace } from '../web/site-map.ts';
import { pdfPreview } from './previews/pdf.ts';
import { textPreview } from './previews/text.ts';
import { quarantineList } from './scanning/procedures.ts';
import { scanJobs } from './scanning/quarantine.ts';
import { QUARANTINE } from './scanning/routes.ts';

export const previews: Capability = { filePreviews: [pdfPreview, textPreview] };

/** Its routes are among those of files, which know how to write into a ticket's history. */
export const virusScanning: Capability = {
  jobs: [scanJobs],
  trouble: async ({ db }) => ({
    label: t('Files in quarantine'),
    path: QUARANTINE,
    count: (await db.call(quarantineList, { skip: 0, take: 1 })).files[0]?.total ?? 0,
  }),
  places: [
    {
      ...adminPlace({
        path: QUARANTINE,
        title: t('Quarantine'),
        description: t('Files that the virus scanner holds back.'),
        icon: 'bug',
        group: 'records',
      }),
      needs: 'CLAMD_URL',
    },
  ],
};
