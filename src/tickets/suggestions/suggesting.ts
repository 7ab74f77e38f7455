import { cachedSetup } from '../../platform/db/setup-cache.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import type { Services } from '../../platform/services.ts';
import { SECOND } from '../../platform/util/time.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import type { Item } from '../../setup/lists/procedures.ts';
import { loadOutages } from '../outages/outages.ts';
import { termsIn } from '../search/terms.ts';
import { ranked } from './classifier.ts';
import { Corpus } from './corpus.ts';
import type { Text } from './features.ts';
import { Learning } from './learning.ts';
import { articleTextsGet, suggestionGet } from './procedures.ts';

/** How far the best category must be ahead of the next before mail is filed under it. */
const CONFIDENT = 0.6;

/** Each node has one, kept beside its other caches. */
export function learningOf(services: Services): Learning {
  const kept = services.cache.get(Learning) ?? { version: '', value: new Learning(services) };
  services.cache.set(Learning, kept);
  return kept.value as Learning;
}

/** For when words have left the desk. Other nodes follow at their next round of learning. */
export const forgetLearning = (services: Services) => learningOf(services).forget();

export function learningJob(services: Services): Job {
  return {
    name: 'learn',
    every: 10 * SECOND,
    everyNode: true,
    run: (stopping) => learningOf(services).keepUp(stopping),
  };
}

const loadArticles = cachedSetup(async (db) => {
  const { articles } = await db.call(articleTextsGet, {});
  const corpus = articles.length > 0 ? new Corpus() : undefined;
  for (const { id, title, plain } of articles)
    corpus?.add(id, { subject: title, description: plain });
  return corpus;
});

async function categoriesFor(services: Services, text: Text, among: readonly Item[]) {
  const model = await learningOf(services).model();
  return (model ? ranked(model, text) : []).flatMap(({ id, score }) =>
    among.filter((item) => item.id === id).map(({ name }) => ({ id, name, score })),
  );
}

export async function confidentCategory(
  services: Services,
  text: Text,
  among: readonly Item[],
): Promise<number | undefined> {
  const [best, next] = await categoriesFor(services, text, among);
  return best && best.score > 0 && best.score - (next?.score ?? -1) >= CONFIDENT
    ? best.id
    : undefined;
}

/** Best first, and only what the actor may open. */
export async function suggest(
  services: Services,
  by: Actor,
  text: Text,
  { limit = 5, withTickets = true, except = 0 } = {},
) {
  const ticketIds = withTickets
    ? (await learningOf(services).corpus())
        .nearest(text, 100 + 2 * limit, 0.05)
        .filter((id) => id !== except)
    : [];
  const postIds = (await loadArticles(services, by))?.nearest(text, 50 + limit, 0.08) ?? [];
  const { tickets, articles } = await services.db.call(suggestionGet, {
    actorId: by.id,
    ticketIds,
    postIds,
    now: services.now(),
  });
  const inOrder = <T extends { id: number }>(rows: T[], ids: number[]) =>
    rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id)).slice(0, limit);

  const words = new Set(termsIn(`${text.subject} ${text.description.slice(0, 4000)}`));
  const outages = (await loadOutages(services, by)).filter(({ title }) =>
    termsIn(title).some((word) => word.length > 2 && words.has(word)),
  );
  const categories = await categoriesFor(
    services,
    text,
    (await loadLists(services, by)).offered('category'),
  );
  return {
    outages,
    categories: categories.slice(0, limit),
    tickets: inOrder(tickets, ticketIds),
    articles: inOrder(articles, postIds),
  };
}
