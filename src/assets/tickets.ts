/** Which assets a ticket is about. */
import { Router, type Request } from 'express';
import { InvalidInput } from '../errors.ts';
import { personByLogin } from '../people/people.ts';
import type { Services } from '../services.ts';
import { shortened } from '../text.ts';
import { changeTicket } from '../tickets/changes.ts';
import type { NewTicket } from '../tickets/filing.ts';
import { remark } from '../tickets/history.ts';
import type { Ticket } from '../tickets/reading.ts';
import { keepUnsent, workedTicket } from '../tickets/ticket-routes.ts';
import { allow } from '../web/access.ts';
import { sent, submit, type Handler, type Typed } from '../web/forms.ts';
import type { Panel } from '../web/panels.ts';
import { actor, isStaff, STAFF } from '../web/user.ts';
import { assetByTag, findAssets } from './assets.ts';
import { ticketAssetSet } from './procedures.ts';

async function tagged(services: Services, tag: string) {
  const asset = await assetByTag(services, tag);
  if (asset) return asset;
  throw new InvalidInput({ asset: `No asset has the tag “${shortened(tag, 60)}”` });
}

/** The requester's own assets, and the one whose label was scanned. */
export function assetChoice(services: Services): Panel<Typed> {
  return async (viewer, typed) => {
    const login = isStaff(viewer) && (typed.userLogin ?? typed.for);
    const holderId = (login && (await personByLogin(services, String(login)))?.id) || viewer.id;
    const own = await findAssets(services, viewer, { holderId });
    const scanned = typed.asset ? await assetByTag(services, String(typed.asset)) : undefined;
    const assets = [...(scanned ? [scanned] : []), ...own.filter(({ id }) => id !== scanned?.id)];
    return assets.length > 0
      ? { view: 'assets/choice', data: { assets, chosen: scanned?.tag } }
      : undefined;
  };
}

export async function aboutAsset(services: Services, tag: string): Promise<NewTicket['also']> {
  if (!tag) return undefined;
  const { id: assetId } = await tagged(services, tag);
  return ({ db }, { id }) => db.call(ticketAssetSet, { ticketId: id, assetId, linked: true });
}

export const linkingAsset = (services: Services) => (req: Request) =>
  aboutAsset(services, sent(req, 'asset'));

export function assetPanel(services: Services): Panel<Ticket> {
  return async (viewer, ticket) => {
    const assets =
      ticket.assets > 0 ? await findAssets(services, viewer, { ticketId: ticket.id }) : [];
    return ticket.works || assets.length > 0
      ? { view: 'assets/panel', data: { ticket, assets } }
      : undefined;
  };
}

export function ticketAssetRoutes(services: Services, showTicket: Handler): Router {
  const link: Handler = async (req, res) => {
    const { id: ticketId } = await workedTicket(services, req);
    const linked = !sent(req, 'unlink');
    const { id: assetId, tag } = await tagged(services, sent(req, linked ? 'asset' : 'unlink'));
    await changeTicket(services, actor(req), ticketId, () => ({
      history: [remark(`${linked ? 'added' : 'removed'} the asset ${tag}`)],
      also: ({ db }) => db.call(ticketAssetSet, { ticketId, assetId, linked }),
    }));
    keepUnsent(req);
    res.go(`/tickets/${ticketId}`, 'Saved.');
  };
  return Router().post('/tickets/:id/assets', allow(STAFF), submit(showTicket, link));
}
