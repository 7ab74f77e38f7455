import type { Request, Router } from 'express';
import { z } from 'zod';
import type { Numbered } from '../../platform/db/stored-list.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { phrase, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import { checkbox, line, minutes, nameField, toId } from '../../platform/web/fields.ts';
import {
  allParsed,
  Form,
  parse,
  posted,
  submit,
  typedIn,
  type Handler,
} from '../../platform/web/forms.ts';
import { listPages } from '../../platform/web/list-pages.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import type { Shown } from '../../platform/web/views.ts';
import { STATES } from '../../setup/lists/kinds.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { listTickets } from '../../tickets/console/listing.ts';
import { readTicket } from '../../tickets/core/reading.ts';
import { actionsOf, allActions } from './actions.ts';
import { picked, statusOptions, wordOrId } from './choices.ts';
import { holds } from './conditions.ts';
import { idleTickets } from './idle.ts';
import { ruleKinds } from './kinds.ts';
import { rules, sentenceOf, WHEN, type Rule } from './rules.ts';
import { watchedTriggers } from './triggers.ts';
import type { Preview } from './views.ts';

const PREVIEWED = 100;

const ruleForm = z.object({
  name: nameField,
  active: checkbox,
  when: z.enum(Object.keys(WHEN) as Rule['when'][], 'Choose when the rule runs'),
  idleMinutes: minutes('idle time', 24 * 365),
  queueId: picked,
  categoryId: picked,
  priorityId: picked,
  locationId: picked,
  state: wordOrId(STATES),
  assigned: wordOrId({ yes: 1, no: 1 }),
  tag: line('tag', 40).transform(caseless),
  words: line('words', 500),
});

function readRule(services: Services, req: Request): Rule {
  const actions = allActions(services).map(({ name, schema }) => [name, schema] as const);
  const [own, values] = allParsed(
    () => parse(ruleForm, req.body),
    () => parse(z.object(Object.fromEntries(actions)), req.body),
  );
  const rule: Rule = { ...own, ...values };
  if (rule.when === 'idle' && rule.idleMinutes === 0)
    throw new InvalidInput({ idleMinutes: 'Say how long, such as 72 h' });
  if (rule.reply && rule.note)
    throw new InvalidInput({ note: 'A rule writes a reply or a note, not both' });
  if (actionsOf(services, rule).length === 0)
    throw new InvalidInput({ setStatus: 'Choose at least one thing for the rule to do' });
  return rule;
}

export function ruleRoutes(router: Router, services: Services): void {
  const page = {
    path: '/admin/rules',
    words: {
      one: ruleKinds('rule'),
      add: t('Add a rule'),
      empty: t('Add the first rule.'),
      question: t('Delete this rule?'),
      taken: phrase('There is already a rule called “{name}”'),
    },
    other: { label: 'Preview', action: '/admin/rules/preview' },
  };
  async function fields(item: Numbered<Rule> | undefined, preview?: Preview): Promise<Shown> {
    const lists = await loadLists(services);
    const inputs = allActions(services).map(async (action) => ({
      name: action.name,
      label: action.label,
      ...(await action.input?.({ services, lists })),
    }));
    return {
      view: 'services/rules/fields',
      data: {
        item,
        preview,
        lists,
        when: WHEN,
        statuses: statusOptions(lists),
        actions: await Promise.all(inputs),
      },
    };
  }

  async function describe(items: Rule[]) {
    const lists = await loadLists(services);
    return Promise.all(items.map((rule) => sentenceOf(rule, { services, lists })));
  }

  async function matchesOf(req: Request, rule: Rule) {
    const lists = await loadLists(services);
    const { tickets } = await listTickets(services, actor(req), {
      filter: {},
      sort: 'newest',
      take: PREVIEWED,
    });
    const afterId = (tickets.at(-1)?.id ?? 1) - 1;
    const idle = rule.when === 'idle' && (await idleTickets(services, { ...rule, id: 0 }, afterId));
    const matches = [];
    for (const { id } of tickets) {
      if (idle && !idle.some((one) => one.id === id)) continue;
      const ticket = await readTicket(services, actor(req), id);
      if (await holds(services, rule, ticket, lists)) matches.push(ticket);
    }
    return { matches, previewed: PREVIEWED, sentence: (await describe([rule]))[0] };
  }

  const showing =
    (previewing: boolean): Handler =>
    async (req, res) => {
      const item = (await rules.load(services)).find(
        ({ id }) => id === toId(posted(req, 'ruleId')),
      );
      const preview = previewing ? await matchesOf(req, readRule(services, req)) : undefined;
      res.locals.form ??= new Form(typedIn(req));
      res.page('platform/web/list-item', { ...page, item, fields: await fields(item, preview) });
    };

  router.post('/admin/rules/preview', allow(MANAGERS), submit(showing(false), showing(true)));
  listPages(router, services, {
    ...page,
    list: rules,
    fields: (item) => fields(item),
    describe,
    move: rules.move,
    read: (req) => Promise.resolve(readRule(services, req)),
    changed: async (tx) =>
      watchedTriggers.write(
        tx,
        (await rules.read(tx)).flatMap(({ active, when }) => (active ? [when] : [])),
      ),
  });
}
