import type { Router } from 'express';
import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { line } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { loadSenderRules, senderKey, setSenderRule } from './sender-rules.ts';

const PATH = '/admin/held-mail/senders';

const VERDICTS = {
  allow: { allowed: true, done: 'is allowed. What is held already still waits to be released.' },
  block: { allowed: false, done: 'is blocked.' },
  remove: { allowed: null, done: 'is treated like any other.' },
};

const ruleForm = z.object({
  sender: line('address or domain', 254),
  verdict: z.enum(['allow', 'block', 'remove'], 'Choose to allow or to block'),
});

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
    const { sender: typed, verdict } = parse(ruleForm, req.body);
    const sender = senderKey(typed);
    if (!sender)
      throw new InvalidInput({ sender: 'Enter one address like name@example.com, or a domain' });
    const { allowed, done } = VERDICTS[verdict];
    await setSenderRule(services, actor(req), sender, allowed);
    res.go(PATH, `Mail from ${sender} ${done}`);
  };

  const managers = allow(MANAGERS);
  router.get(PATH, managers, show).post(PATH, managers, submit(show, save));
}
