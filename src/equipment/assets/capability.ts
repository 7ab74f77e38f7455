import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { MAX_ID } from '../../platform/web/fields.ts';
import { DESK, EVERYONE } from '../../platform/web/user.ts';
import { findAssets } from './assets.ts';
import { assetEditRoutes } from './edit-routes.ts';
import { assetKinds } from './kinds.ts';
import { assetsOfPerson } from './person-panel.ts';
import { ticketAssetPurge } from './procedures.ts';
import { assetRoutes } from './routes.ts';
import { ticketAssetRoutes } from './ticket-routes.ts';
import { assetChoice, assetPanel, linkingAsset, moveAssets } from './tickets.ts';

export const assets: Capability = {
  routes: [assetEditRoutes, assetRoutes, ticketAssetRoutes],
  kinds: [assetKinds],
  purge: ticketAssetPurge,
  panels: { person: assetsOfPerson, filingForm: assetChoice, ticketAside: assetPanel },
  onFilingForm: linkingAsset,
  personData: async (services, holderId) => ({
    assets: await findAssets(services, DESK, { holderId, take: MAX_ID }),
  }),
  onTicketMerge: moveAssets,
  places: [
    {
      path: '/assets',
      title: t('Assets'),
      description: t('Equipment, and who holds it.'),
      icon: 'laptop',
      roles: EVERYONE,
      menu: EVERYONE,
      section: 'assets',
    },
  ],
};
