import type { Request } from 'express';
import type { Configuration } from 'openid-client';
import { baseUrl, type Config } from '../../platform/config.ts';
import { Forbidden, InvalidInput, oneLine } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';

/** What ties the provider's answer to the browser that asked. */
export interface Visit {
  state: string;
  nonce: string;
  verifier: string;
}

export async function discover(config: Config): Promise<Configuration> {
  const oidc = await import('openid-client');
  const issuer = new URL(config.OIDC_ISSUER ?? '');
  // The settings allow plain HTTP only on loopback.
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  const execute = issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : [];
  return oidc.discovery(issuer, config.OIDC_CLIENT_ID ?? '', config.OIDC_CLIENT_SECRET, undefined, {
    execute,
    timeout: 5,
  });
}

/** The provider of `OIDC_ISSUER`, which is discovered at the first sign-in. */
export class Provider {
  readonly #callback: string;
  #discovered?: Configuration;

  constructor(private readonly services: Services) {
    this.#callback = `${baseUrl(services.config)}/login/oidc/callback`;
  }

  async #server(): Promise<Configuration> {
    try {
      return (this.#discovered ??= await discover(this.services.config));
    } catch (error) {
      this.services.log.warn({ problem: oneLine(error) }, 'OIDC_ISSUER could not be reached');
      throw new InvalidInput(
        { '': t('The sign-in service can’t be reached just now. Try again in a minute') },
        503,
      );
    }
  }

  /** Where to send the browser. */
  async addressFor({ state, nonce, verifier }: Visit): Promise<string> {
    const oidc = await import('openid-client');
    return oidc.buildAuthorizationUrl(await this.#server(), {
      redirect_uri: this.#callback,
      scope: 'openid profile email',
      state,
      nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    }).href;
  }

  /** What the provider vouches for, when the browser comes back. */
  async claimsFor(
    { state, nonce, verifier }: Visit,
    req: Request,
  ): Promise<Record<string, unknown>> {
    const oidc = await import('openid-client');
    const server = await this.#server();
    try {
      const returned = new URL(this.#callback + new URL(req.originalUrl, this.#callback).search);
      const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
      const tokens = await oidc.authorizationCodeGrant(server, returned, checks);
      const id = tokens.claims();
      if (!id || id.preferred_username || !server.serverMetadata().userinfo_endpoint)
        return { ...id };
      return { ...(await oidc.fetchUserInfo(server, tokens.access_token, id.sub)), ...id };
    } catch (error) {
      this.services.log.warn(
        { id: req.reference, problem: oneLine(error) },
        'An OpenID sign-in failed',
      );
      throw new Forbidden(t('The sign-in service did not confirm who you are. Start again.'));
    }
  }
}
