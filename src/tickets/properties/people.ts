/** Whose ticket it is, and who is copied in. */
import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import type { Follower } from '../core/procedures.ts';
import { apiId } from './choosing.ts';
import type { Property } from './property.ts';

export const requester: Property = {
  name: 'requester',
  api: { listed: { requesterId: apiId }, whole: { requesterLogin: z.string() } },
  csv: {
    Requester: ({ login }) => login,
    'Requester name': ({ name }) => name,
    'Requester email': ({ email }) => email,
  },
};

const without = (all: Follower[], these: Follower[]) =>
  all.filter(({ id }) => !these.some((one) => one.id === id));

export const followers: Property = {
  name: 'follower',
  history: {
    differences: ({ followers: before }, { followers: after }) => [
      ...without(before, after).map(({ id, name }) => ({ oldValue: name, aboutPersonId: id })),
      ...without(after, before).map(({ id, name }) => ({ newValue: name, aboutPersonId: id })),
    ],
    line: ({ actor, from, to }) =>
      to
        ? t('{actor} copied in <b>{to}</b>', { actor, to })
        : t('{actor} stopped copying <b>{from}</b>', { actor, from }),
  },
  api: { whole: { followers: z.array(z.object({ id: apiId, name: z.string() })) } },
};
