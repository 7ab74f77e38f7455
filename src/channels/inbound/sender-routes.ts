import type { Router } from 'express';
import { phrase } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { submit, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { loadSenderRules, readSenderRule, setSenderRule } from './sender-rules.ts';

const PATH = '/admin/held-mail/senders';

const NOTICES = {
  allow: phrase('Mail from {sender} is allowed. What is held already still waits to be released.'),
  block: phrase('Mail from {sender} is blocked.'),
  remove: phrase('Mail from {sender} is treated like any other.'),
};

export function senderRoutes(router: Router, services: Services): void {
  const show: Handler = async (req, res) => {
    const [rules, page] = [[...(await loadSenderRules(services))], pageAsked(req)];
    const { skip, take } = slice(page);
    res.page('channels/inbound/senders', {
      rules: rules.slice(skip, skip + take),
      pager: pager(page, rules.length),
    });
  };

  const save: Handler = async (req, res) => {
    const { sender, verdict } = readSenderRule(req.body);
    await setSenderRule(services, actor(req), sender, verdict);
    res.go(PATH, NOTICES[verdict]({ sender }));
  };

  const managers = allow(MANAGERS);
  router.get(PATH, managers, show).post(PATH, managers, submit(show, save));
}
