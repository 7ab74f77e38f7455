import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { EVERYONE } from '../../platform/web/user.ts';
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
