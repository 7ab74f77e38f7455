/** The files inside a stored mail, and the whole of a long quote. */
import type { Router } from 'express';
import type { Config } from '../../platform/config.ts';
import { found } from '../../platform/errors.ts';
import { readFile } from '../../platform/files/files.ts';
import { disposition, inTurn, unlessMissing } from '../../platform/files/sending.ts';
import { pathOf } from '../../platform/files/store.ts';
import type { Services } from '../../platform/services.ts';
import { shortened, storable } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import type { Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { opening } from './lanes.ts';
import { phrasesIn } from './phrases.ts';
import { MAIL_NAMES, unlessUnreadable } from './previews.ts';
import { eventQuoteGet } from './procedures.ts';

const INERT = {
  'Content-Security-Policy': "default-src 'none'; sandbox",
  'Cache-Control': 'private, no-cache',
};

/** As it would be named on a ticket. */
function harmlessName({ BLOCKED_FILE_TYPES }: Config, given: string): string {
  const name = shortened(storable(given).replace(/[\p{Cc}\p{Bidi_Control}]/gu, ''), 255);
  const ending = name.split('.').findLast((piece) => piece.trim()) ?? '';
  return BLOCKED_FILE_TYPES.includes(ending.trim().toLowerCase()) ? `${name}.blocked` : name;
}

export function mailedRoutes(router: Router, services: Services): void {
  const { config, db, languages } = services;

  const part: Handler = async (req, res) => {
    const file = await readFile(services, actor(req), idParam(req));
    const path = found(MAIL_NAMES.test(file.name) ? pathOf(config, file.storedAs) : undefined);
    const phrases = phrasesIn(languages.standard, config.TIME_ZONE);
    const { name, content, format } = found(
      await unlessMissing(
        inTurn(req, () =>
          opening('fileOfMail', path, idParam(req, 'number'), phrases).catch(unlessUnreadable),
        ),
      ),
    );
    res.set({
      ...INERT,
      'Content-Type': format ? `image/${format}` : 'application/octet-stream',
      'Content-Disposition': disposition('attachment', harmlessName(config, name)),
    });
    res.end(content);
  };

  const quoted: Handler = async (req, res) => {
    const asked = {
      actorId: actor(req).id,
      ticketId: idParam(req),
      eventId: idParam(req, 'eventId'),
    };
    const { quote } = await db.call(eventQuoteGet, asked);
    res.set(INERT).type('text/plain').send(found(quote?.quoted));
  };

  router
    .get('/files/:id/parts/:number', allow(EVERYONE), part)
    .get('/tickets/:id/quoted/:eventId', allow(EVERYONE), quoted);
}
