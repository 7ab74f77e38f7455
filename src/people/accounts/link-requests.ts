import type { Request } from 'express';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { outboxAdd } from '../../platform/outbox/procedures.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { HOUR, MINUTE } from '../../platform/util/time.ts';
import { RateLimit } from '../../platform/web/rate-limit.ts';

/** Queues a mail that a visitor asked for. It does the same whether or not the address is known. */
export async function requestLink(
  services: Services,
  req: Request,
  template: string,
  address: string,
  personId?: number,
) {
  const perVisitor = new RateLimit(services, { name: 'links-from', max: 100, window: HOUR });
  const perAddress = new RateLimit(services, { name: 'links-to', max: 5, window: HOUR });
  const wait = (await perVisitor.hit(req.ip ?? '')) || (await perAddress.hit(caseless(address)));
  if (wait)
    throw new InvalidInput(
      {
        email: t(
          'Too many links were asked for. Try again in {minutes, plural, one {# minute} other {# minutes}}',
          { minutes: Math.ceil(wait / MINUTE) },
        ),
      },
      429,
    );
  await services.db.call(outboxAdd, {
    template,
    personId,
    address,
    data: '{}',
    now: services.now(),
  });
}
