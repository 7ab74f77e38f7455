import type { Router } from 'express';
import { phrase, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { toId } from '../../platform/web/fields.ts';
import { Form, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { listPages } from '../../platform/web/list-pages.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { readRule, ruleFields } from './form.ts';
import { ruleKinds } from './kinds.ts';
import { previewOf } from './preview.ts';
import { ruleVisitReset } from './procedures.ts';
import { rules } from './rules.ts';
import { sentenceOf } from './sentence.ts';
import { noteWatchedTriggers } from './triggers.ts';

const PAGE = {
  path: '/admin/rules',
  words: {
    one: ruleKinds('rule'),
    add: t('Add a rule'),
    empty: t('Add the first rule.'),
    question: t('Delete this rule?'),
    taken: phrase('There is already a rule called “{name}”'),
  },
  other: { label: t('Preview'), action: '/admin/rules/preview' },
};

export function ruleRoutes(router: Router, services: Services): void {
  const showing =
    (previewing: boolean): Handler =>
    async (req, res) => {
      const ruleId = toId(posted(req, 'ruleId'));
      const item = (await rules.load(services)).find(({ id }) => id === ruleId);
      const preview = previewing
        ? await previewOf(services, actor(req), readRule(services, req.body))
        : undefined;
      res.locals.form ??= new Form(typedIn(req));
      const fields = await ruleFields(services, item, preview);
      res.page('platform/web/list-item', { ...PAGE, item, fields });
    };

  router.post('/admin/rules/preview', allow(MANAGERS), submit(showing(false), showing(true)));
  listPages(router, services, {
    ...PAGE,
    list: rules,
    fields: (item) => ruleFields(services, item),
    async describe(items) {
      const lists = await loadLists(services);
      return Promise.all(items.map((rule) => sentenceOf(rule, { services, lists })));
    },
    move: rules.move,
    read: (req) => Promise.resolve(readRule(services, req.body)),
    async changed(tx) {
      await noteWatchedTriggers(tx);
      await tx.call(ruleVisitReset, {});
    },
  });
}
