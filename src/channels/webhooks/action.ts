import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import type { Action } from '../../services/rules/actions.ts';
import { remark } from '../../tickets/core/history.ts';
import { picked } from '../../tickets/properties/choosing.ts';
import { webhookKinds } from './kinds.ts';
import { webhooks } from './webhooks.ts';

const webhookById = async (services: Services, webhookId: number) =>
  (await webhooks.load(services)).find(({ id }) => id === webhookId);

export const callWebhook: Action<number> = {
  name: 'webhookId',
  label: t('Call a webhook'),
  schema: picked,
  input: async ({ services }) => ({
    options: (await webhooks.load(services)).map(({ id, name }) => ({ id, name })),
  }),
  async describe(id, { services }) {
    const hook = await webhookById(services, id);
    return hook ? t('call {name}', { name: hook.name }) : t('call a webhook that is gone');
  },
  async effect(webhookId, { services, rule }) {
    const hook = await webhookById(services, webhookId);
    if (!hook) return {};
    const data = JSON.stringify({ webhookId, rule: rule.name });
    return {
      history: [remark(webhookKinds('webhook-called', { webhook: hook.name }))],
      notifications: [
        { channel: 'webhook', template: '', personId: DESK.id, address: hook.name, data },
      ],
    };
  },
};
