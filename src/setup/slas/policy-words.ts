import { joined, t, type Message } from '../../platform/messages/message.ts';
import { duration } from '../../platform/web/dates.ts';
import type { Lists } from '../lists/lists.ts';
import type { Policy } from './policies.ts';

function scopeOf({ queueId, priorityId }: Policy, lists: Lists): Message {
  const [priority, queue] = [lists.nameOf(priorityId), lists.queue(queueId)?.name];
  if (priority && queue) return t('{priority} priority in {queue}', { priority, queue });
  if (priority) return t('{priority} priority in any queue', { priority });
  return queue ? t('Any priority in {queue}', { queue }) : t('Any priority in any queue');
}

function targetsOf(policy: Policy): Message {
  const [reply, resolve] = [duration(policy.reply), duration(policy.resolve)];
  if (policy.resolve === 0) return t('a first reply in {reply}', { reply });
  if (policy.reply === 0) return t('resolved in {resolve}', { resolve });
  return t('a first reply in {reply}, resolved in {resolve}', { reply, resolve });
}

export const describePolicy = (policy: Policy, lists: Lists) =>
  joined([scopeOf(policy, lists), targetsOf(policy)], ': ');
