import type { Capability } from '../../platform/capability.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { ticketAssetPurge } from './procedures.ts';
import { assetRoutes, assetsOfPerson } from './routes.ts';
import { assetChoice, assetPanel, linkingAsset, moveAssets, ticketAssetRoutes } from './tickets.ts';

export const assets: Capability = {
  routes: [assetRoutes, ticketAssetRoutes],
  purge: ticketAssetPurge,
  panels: { person: assetsOfPerson, filingForm: assetChoice, ticketAside: assetPanel },
  onFilingForm: linkingAsset,
  onTicketMerge: moveAssets,
  places: [
    {
      path: '/assets',
      title: 'Assets',
      description: 'Equipment, and who holds it.',
      icon: 'laptop',
      roles: EVERYONE,
      menu: EVERYONE,
      section: 'assets',
    },
  ],
};
