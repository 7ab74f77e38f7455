/** The fields above the console's list. */
import type { Services } from '../../platform/services.ts';
import type { FieldProps } from '../../platform/web/views.ts';
import type { AskedField } from '../../setup/fields/fields.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Queue } from '../../setup/lists/procedures.ts';
import { FILTERS, type ConsoleQuery } from './query.ts';

/** `queues` are those whose tickets are listed. */
export function filterBar(
  services: Services,
  query: ConsoleQuery,
  lists: Lists,
  queues: Queue[],
  fields: AskedField[],
) {
  const inView = (queueId: number | null) => queues.some(({ id }) => id === queueId);
  const inputs = (main: boolean) =>
    FILTERS.filter((filter) => Boolean(filter.main) === main).map((filter): FieldProps => {
      const value = query.filters[filter.name];
      return { name: filter.name, value, ...filter.input(lists, { value, inView, services }) };
    });

  const answers = new Map(query.answers);
  const isNear = ({ queueId, categoryId }: AskedField) => {
    const home = categoryId ? lists.item(categoryId).queueId : queueId;
    return home ? inView(home) : queues.some(({ isApplication }) => isApplication);
  };
  const more = inputs(false);
  return {
    // A select is left out when there is nothing to choose between.
    main: inputs(true).filter(({ value, options }) => value ?? (!options || options.length > 1)),
    more,
    questions: fields
      .filter(
        (field) =>
          answers.has(field.id) || (field.active && field.kind !== 'paragraphs' && isNear(field)),
      )
      .map((field) => ({ field, value: answers.get(field.id) })),
    unfolded: answers.size > 0 || more.some(({ value }) => value),
  };
}

export type FilterBar = ReturnType<typeof filterBar>;
