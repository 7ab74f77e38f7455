import type { TokenEndpointResponse } from 'openid-client';
import { baseUrl } from '../../platform/config.ts';
import { Explained } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { MINUTE, SECOND } from '../../platform/util/time.ts';
import { loadMailboxes, userOf, type Mailbox } from './mailboxes.ts';
import { mailboxSecretsSet } from './procedures.ts';

function endpointsOf({ settings }: Mailbox) {
  const microsoft = `https://login.microsoftonline.com/${settings.tenant || 'organizations'}/oauth2/v2.0`;
  const outlook = 'https://outlook.office.com';
  const known = {
    microsoft: {
      authorizeUrl: `${microsoft}/authorize`,
      exchangeUrl: `${microsoft}/token`,
      scope: `offline_access ${outlook}/IMAP.AccessAsUser.All ${outlook}/SMTP.Send`,
    },
    google: {
      authorizeUrl: 'https://accounts.google.com/o/oauth2/v2/auth',
      exchangeUrl: 'https://oauth2.googleapis.com/token',
      scope: 'https://mail.google.com/',
    },
  };
  return settings.signIn === 'microsoft' || settings.signIn === 'google'
    ? known[settings.signIn]
    : settings;
}

async function clientOf(mailbox: Mailbox) {
  const oauth = await import('openid-client');
  const { authorizeUrl, exchangeUrl, scope } = endpointsOf(mailbox);
  const server = {
    issuer: new URL(authorizeUrl).origin,
    authorization_endpoint: authorizeUrl,
    token_endpoint: exchangeUrl,
  };
  const client = new oauth.Configuration(server, mailbox.settings.clientId, mailbox.keys.secret);
  client.timeout = 15;
  // The form allows plain HTTP only on loopback.
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  if (exchangeUrl.startsWith('http:')) oauth.allowInsecureRequests(client);
  return { oauth, client, scope };
}

export const callbackUrl = ({ config }: Services) => `${baseUrl(config)}/admin/mailboxes/consent`;

/** A provider may replace the refresh token each time, so what it returns is stored at once. */
async function keep(
  { db, now }: Services,
  mailbox: Mailbox,
  tokens: TokenEndpointResponse,
): Promise<string> {
  const {
    access_token: accessToken,
    refresh_token: refreshToken = mailbox.keys.refreshToken,
    expires_in: lifetime = 600,
  } = tokens;
  const keys = {
    ...mailbox.keys,
    accessToken,
    refreshToken,
    expiresAt: now().getTime() + lifetime * SECOND,
  };
  await db.call(mailboxSecretsSet, {
    id: mailbox.id,
    account: mailbox.account,
    secrets: JSON.stringify(keys),
  });
  return accessToken;
}

export async function consentUrl(
  services: Services,
  mailbox: Mailbox,
  state: string,
  verifier: string,
): Promise<string> {
  const { oauth, client, scope } = await clientOf(mailbox);
  return oauth.buildAuthorizationUrl(client, {
    scope,
    state,
    redirect_uri: callbackUrl(services),
    login_hint: userOf(mailbox),
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    // Without these, Google gives no refresh token.
    ...(mailbox.settings.signIn === 'google' && { access_type: 'offline', prompt: 'consent' }),
  }).href;
}

export async function redeem(
  services: Services,
  mailbox: Mailbox,
  code: string,
  verifier: string,
): Promise<void> {
  const { oauth, client } = await clientOf(mailbox);
  const grant = { code, code_verifier: verifier, redirect_uri: callbackUrl(services) };
  await keep(
    services,
    mailbox,
    await oauth.genericGrantRequest(client, 'authorization_code', grant),
  );
}

export async function accessToken(services: Services, mailbox: Mailbox): Promise<string> {
  const { accessToken: current, expiresAt = 0, refreshToken } = mailbox.keys;
  if (current && expiresAt > services.now().getTime() + MINUTE) return current;
  if (!refreshToken)
    throw new Explained(t('It has not been connected yet. Choose Connect on its page'));
  const { oauth, client } = await clientOf(mailbox);
  const tokens = await oauth.refreshTokenGrant(client, refreshToken).catch((error: unknown) => {
    const said =
      error instanceof oauth.ResponseBodyError
        ? `${error.error}: ${error.error_description ?? ''}`
        : t('no answer');
    throw new Explained(
      t('The provider gave no new token ({said}). If this lasts, choose Connect again', { said }),
    );
  });
  return keep(services, mailbox, tokens);
}

/** For SMTP, which borrows the tokens of the OAuth mailbox that has the same user. */
export function smtpTokens(services: Services) {
  let latest: string | undefined;
  return async (user: string): Promise<string> => {
    // The last token may still do when the database is down, and an error mail has to go out.
    const mailboxes = await loadMailboxes(services).catch(() => undefined);
    if (!mailboxes && latest) return latest;
    const mailbox = mailboxes?.find(
      (one) => one.settings.signIn !== 'password' && caseless(userOf(one)) === caseless(user),
    );
    if (!mailbox)
      throw new Explained(
        t('SMTP_URL has no password, and no mailbox signs in as {user} with OAuth 2', { user }),
      );
    return (latest = await accessToken(services, mailbox));
  };
}
