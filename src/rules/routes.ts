import { Router, type Request } from 'express';
import { z } from 'zod';
import { listPages } from '../audit/list-pages.ts';
import { listTickets } from '../console/listing.ts';
import { InvalidInput } from '../errors.ts';
import { STATES } from '../lists/kinds.ts';
import { loadLists } from '../lists/lists.ts';
import type { Services } from '../services.ts';
import { caseless } from '../text.ts';
import { PLACEHOLDER_HINT, withPlaceholders } from '../tickets/placeholders.ts';
import { readTicket } from '../tickets/reading.ts';
import { tagsField } from '../tickets/text.ts';
import { watchedTriggers } from '../tickets/triggers.ts';
import { allow } from '../web/access.ts';
import { checkbox, choice, line, minutes, nameField, paragraphs, toId } from '../web/fields.ts';
import { Form, parse, sent, submit, typedIn, type Handler } from '../web/forms.ts';
import { actor, MANAGERS } from '../web/user.ts';
import { webhooks } from '../webhooks/webhooks.ts';
import { holds } from './conditions.ts';
import { idleTickets } from './idle.ts';
import { ASSIGNING, NOTIFYING, rules, sentenceOf, WHEN, type Rule } from './rules.ts';

const PREVIEWED = 100;

const picked = choice('Choose from the list').transform((id) => id ?? null);
const wordOrId = (words: object) =>
  line('choice', 30).refine(
    (value) => !value || Object.hasOwn(words, value) || toId(value),
    'Choose from the list',
  );
const message = withPlaceholders(paragraphs('text', 5000));

const ruleForm = z.object({
  name: nameField,
  active: checkbox,
  when: z.enum(Object.keys(WHEN) as Rule['when'][], 'Choose when the rule runs'),
  idleMinutes: minutes('idle time', 24 * 365),
  ...{
    queueId: picked,
    categoryId: picked,
    priorityId: picked,
    locationId: picked,
    state: wordOrId(STATES),
  },
  ...{
    assigned: wordOrId({ yes: 1, no: 1 }),
    tag: line('tag', 40).transform(caseless),
    words: line('words', 500),
  },
  ...{
    setStatus: wordOrId(STATES),
    setPriorityId: picked,
    setCategoryId: picked,
    assign: wordOrId(ASSIGNING),
    addTags: tagsField,
  },
  ...{ reply: message, note: message, notify: wordOrId(NOTIFYING), webhookId: picked },
});

function readRule(req: Request): Rule {
  const rule = parse(ruleForm, req.body);
  if (rule.when === 'idle' && rule.idleMinutes === 0)
    throw new InvalidInput({ idleMinutes: 'Say how long, such as 72 h' });
  if (rule.reply && rule.note)
    throw new InvalidInput({ note: 'A rule writes a reply or a note, not both' });
  const {
    setStatus,
    setPriorityId,
    setCategoryId,
    assign,
    addTags,
    reply,
    note,
    notify,
    webhookId,
  } = rule;
  if (
    ![
      setStatus,
      setPriorityId,
      setCategoryId,
      assign,
      addTags.length,
      reply,
      note,
      notify,
      webhookId,
    ].some(Boolean)
  ) {
    throw new InvalidInput({ setStatus: 'Choose at least one thing for the rule to do' });
  }
  return rule;
}

export function ruleRoutes(services: Services): Router {
  const page = { path: '/admin/rules', one: 'rule', fields: 'rules/fields' };
  const context = async () => ({
    lists: await loadLists(services),
    webhooks: await webhooks.load(services),
    other: { label: 'Preview', action: `${page.path}/preview` },
    words: {
      when: WHEN,
      assigning: ASSIGNING,
      notifying: NOTIFYING,
      states: Object.keys(STATES),
      hint: PLACEHOLDER_HINT,
    },
  });

  async function describe(items: Rule[]) {
    const { lists, webhooks: hooks } = await context();
    return items.map((rule) =>
      sentenceOf(rule, lists, hooks.find(({ id }) => id === rule.webhookId)?.name),
    );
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
      const item = (await rules.load(services)).find(({ id }) => id === toId(sent(req, 'ruleId')));
      const preview = previewing && (await matchesOf(req, readRule(req)));
      res.locals.form ??= new Form(typedIn(req));
      res.page('audit/list-item', { ...page, ...(await context()), item, preview });
    };

  return Router()
    .post('/admin/rules/preview', allow(MANAGERS), submit(showing(false), showing(true)))
    .use(
      listPages(services, {
        ...{ ...page, list: rules, context, describe, move: rules.move },
        read: (req) => Promise.resolve(readRule(req)),
        changed: async (tx) =>
          watchedTriggers.write(
            tx,
            (await rules.read(tx)).flatMap(({ active, when }) => (active ? [when] : [])),
          ),
      }),
    );
}
