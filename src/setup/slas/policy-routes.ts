import type { Router } from 'express';
import { phrase, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { listPages } from '../../platform/web/list-pages.ts';
import { loadLists } from '../lists/lists.ts';
import { slaKinds } from './kinds.ts';
import { calendars, policies, reconsiderDeadlines } from './policies.ts';
import { readPolicy } from './policy-form.ts';
import { describePolicy } from './policy-words.ts';

export function policyRoutes(router: Router, services: Services): void {
  listPages(router, services, {
    list: policies,
    path: '/admin/service-levels',
    words: {
      one: slaKinds('sla'),
      add: t('Add an SLA'),
      empty: t('Add the first SLA.'),
      question: t('Delete this SLA?'),
      taken: phrase('There is already an SLA called “{name}”'),
    },
    changed: (tx) => reconsiderDeadlines(tx, services.now()),
    read: (req, old) => readPolicy(services, req.body, old?.id),
    async describe(items) {
      const lists = await loadLists(services);
      return items.map((policy) => describePolicy(policy, lists));
    },
    fields: async (item) => ({
      view: 'setup/slas/policy',
      data: { item, lists: await loadLists(services), calendars: await calendars.load(services) },
    }),
  });
}
