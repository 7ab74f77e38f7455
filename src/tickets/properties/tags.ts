import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import { caseless } from '../../platform/util/text.ts';
import { line } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import type { Decision } from '../core/changes.ts';
import { tagsField } from '../core/text.ts';
import type { Property } from './property.ts';

const without = (all: string[], these: string[]) => all.filter((tag) => !these.includes(tag));

/** Only what was added and removed counts, so the changes from two stale pages add up. */
function retag(tags: string[], _context: unknown, was: string[] = []): Decision {
  const [added, removed] = [without(tags, was), without(was, tags)];
  return (ticket) =>
    added.length + removed.length > 0 ? { tags: [...without(ticket.tags, removed), ...added] } : {};
}

const oneTag = line(t('Tag'), 40).transform(caseless);

export const tags: Property = {
  name: 'tag',
  form: {
    name: 'tags',
    schema: tagsField,
    set: retag,
    input: (ticket) => ({
      label: t('Tags'),
      value: ticket.tags.join(', '),
      attributes: { 'data-key': 't' },
    }),
  },
  bulk: {
    name: 'addTags',
    schema: tagsField,
    set: retag,
    input: () => ({ label: t('Add tags'), attributes: { placeholder: t('Add tags') } }),
  },
  history: {
    internal: true,
    differences: (before, after) => [
      ...without(before.tags, after.tags).map((oldValue) => ({ oldValue })),
      ...without(after.tags, before.tags).map((newValue) => ({ newValue })),
    ],
    line: ({ actor, from, to }) =>
      to
        ? t('{actor} added the tag <b>{to}</b>', { actor, to })
        : t('{actor} removed the tag <b>{from}</b>', { actor, from }),
  },
  filters: [
    {
      name: 'tag',
      schema: oneTag.transform((tag) => tag.slice(0, 40)),
      input: () => ({ label: t('Tag') }),
      where: (tag: string) => ({ tag }),
    },
  ],
  condition: {
    name: 'tag',
    schema: oneTag,
    label: t('It has the tag'),
    holds: (tag: string, ticket) => ticket.tags.includes(tag),
    describe: (tag: string) => t('it is tagged {tag}', { tag }),
  },
  api: {
    whole: { tags: z.array(z.string()) },
    patch: {
      name: 'tags',
      schema: z.array(z.string()).optional(),
      set: (all: string[]) => () => ({ tags: parse(tagsField, all.join()) }),
    },
  },
  csv: { Tags: (ticket) => ticket.tags.join(', ') },
};
