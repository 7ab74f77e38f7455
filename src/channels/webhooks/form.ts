import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { randomToken } from '../../platform/util/secrets.ts';
import { line, nameField, oneOf } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import { isLinkLocal } from './addresses.ts';

const webhookForm = z.object({
  name: nameField,
  format: oneOf(['json', 'teams', 'slack'], t('Choose a format')),
  // The address of a Teams or Slack hook is all that it takes to post there.
  secretUrl: line(t('Address'), 2000),
  secret: line(t('Secret'), 200),
});

/** An address or a secret that is left empty stays as it was. */
export function readWebhook(posted: unknown, old?: { url: string; secret: string }) {
  const { secretUrl, secret, ...input } = parse(webhookForm, posted);
  const url = secretUrl || (old?.url ?? '');
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
    throw new InvalidInput({ secretUrl: t('Enter an address that starts with https://') });
  if (isLinkLocal(new URL(url).hostname))
    throw new InvalidInput({ secretUrl: t('A link-local address can’t be called') });
  return { ...input, url, secret: secret || (old?.secret ?? randomToken()) };
}
