/** Which assets a ticket is about. */
import type { Request } from 'express';
import { personByLogin } from '../../people/profiles/people.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import { posted, type Typed } from '../../platform/web/forms.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { isStaff, type Actor } from '../../platform/web/user.ts';
import { changeTicket } from '../../tickets/core/changes.ts';
import type { NewTicket } from '../../tickets/core/filing.ts';
import { remark } from '../../tickets/core/history.ts';
import { hasRelation, type Ticket } from '../../tickets/core/reading.ts';
import type { Merge, MergePart } from '../../tickets/hooks.ts';
import { assetByTag, findAssets } from './assets.ts';
import { assetKinds } from './kinds.ts';
import { ticketAssetMove, ticketAssetSet } from './procedures.ts';

async function tagged(services: Services, tag: string) {
  const asset = await assetByTag(services, tag);
  if (asset) return asset;
  throw new InvalidInput({ asset: t('No asset has the tag “{tag}”', { tag: shortened(tag, 60) }) });
}

/** The requester's own assets, and the one whose label was scanned. */
export const assetChoice: Panel<Typed> = async (services, viewer, typed) => {
  const login = isStaff(viewer) && (typed.userLogin ?? typed.for);
  const holderId = (login && (await personByLogin(services, String(login)))?.id) || viewer.id;
  const own = await findAssets(services, viewer, { holderId });
  const scanned = typed.asset ? await assetByTag(services, String(typed.asset)) : undefined;
  const assets = [...(scanned ? [scanned] : []), ...own.filter(({ id }) => id !== scanned?.id)];
  return assets.length > 0
    ? { view: 'equipment/assets/choice', data: { assets, chosen: scanned?.tag } }
    : undefined;
};

export async function aboutAsset(services: Services, tag: string): Promise<NewTicket['also']> {
  if (!tag) return undefined;
  const { id: assetId } = await tagged(services, tag);
  return ({ db }, { id }) => db.call(ticketAssetSet, { ticketId: id, assetId, linked: true });
}

export const linkingAsset = (services: Services, req: Request) =>
  aboutAsset(services, posted(req, 'asset'));

async function assetsOn(services: Services, by: Actor, ticket: Ticket) {
  return hasRelation(ticket, 'asset') ? findAssets(services, by, { ticketId: ticket.id }) : [];
}

export async function moveAssets(
  services: Services,
  { by, source, target }: Merge,
): Promise<MergePart> {
  const { length } = await assetsOn(services, by, source);
  if (length === 0) return {};
  return {
    kept: [t('Its {count, plural, one {# asset} other {# assets}}', { count: length })],
    write: ({ db }) => db.call(ticketAssetMove, { ticketId: source.id, targetId: target.id }),
  };
}

export const assetPanel: Panel<Ticket> = async (services, viewer, ticket) => {
  const assets = await assetsOn(services, viewer, ticket);
  return ticket.canWork || assets.length > 0
    ? { view: 'equipment/assets/panel', data: { ticket, assets } }
    : undefined;
};

export async function linkAsset(
  services: Services,
  by: Actor,
  ticketId: number,
  typedTag: string,
  linked: boolean,
): Promise<void> {
  const { id: assetId, tag } = await tagged(services, typedTag);
  await changeTicket(services, by, ticketId, () => ({
    history: [remark(assetKinds(linked ? 'asset-linked' : 'asset-unlinked', { tag }))],
    also: ({ db }) => db.call(ticketAssetSet, { ticketId, assetId, linked }),
  }));
}
