import type { Router } from 'express';
import { matching, queryIn } from '../../platform/editor/offers.ts';
import type { Offer } from '../../platform/editor/shapes.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import type { Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { workedTicket } from './ticket-request.ts';

export function mentionRoutes(router: Router, services: Services): void {
  /** Those whom a note on this ticket can reach. */
  const colleagues: Handler = async (req, res) => {
    const [by, { queueId }] = [actor(req), await workedTicket(services, req)];
    const others = (await loadLists(services, by))
      .workersOf(queueId)
      .filter(({ id }) => id !== by.id);
    const inNote = req.query.kind === 'note';
    const untold = (name: string) =>
      services.languages.of(req).text(t('{name} is told only if this is a note.', { name }));
    res.json(
      matching(others, queryIn(req), ({ name, login }) => `${name} ${login}`).map(
        ({ name, login }): Offer => ({
          name,
          detail: `@${login}`,
          text: `@${login} `,
          notice: inNote ? undefined : untold(name),
        }),
      ),
    );
  };

  router.get('/tickets/:id/colleagues', allow(STAFF), colleagues);
}
