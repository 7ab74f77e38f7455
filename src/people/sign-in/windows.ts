/** Single sign-on: a proxy does the Kerberos, and names the user in a header. */
import { IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import { BlockList, isIPv4 } from 'node:net';
import { callbackify } from 'node:util';
import type { Request, RequestHandler } from 'express';
import type { Strategy } from 'passport';
import type { Config } from '../../platform/config.ts';
import type { Services } from '../../platform/services.ts';
import { sameSecret } from '../../platform/util/secrets.ts';
import { parseWindowsName, type WindowsName } from '../../platform/windows-domains.ts';
import { windowsPerson } from './identities.ts';
import { authenticate, beginSession, endSession, type Passport } from './session.ts';

declare module 'express-session' {
  interface SessionData {
    /** The Windows login that opened this session. */
    windows?: string;
  }
}

type Verify = (
  profile: { id: WindowsName },
  done: (error: unknown, user?: unknown) => void,
) => void;
type WindowsStrategy = new (options: object, verify: Verify) => Strategy;

/**
 * The package brings passport 0.1, which on loading puts its own `logIn` on every request and so
 * breaks passport 0.7. An npm override would mend only a checkout, so the damage is undone here.
 */
function loadStrategy(): WindowsStrategy {
  const own = Object.getOwnPropertyNames(IncomingMessage.prototype);
  const strategy = createRequire(import.meta.url)('passport-windowsauth') as WindowsStrategy;
  for (const name of Object.getOwnPropertyNames(IncomingMessage.prototype)) {
    if (!own.includes(name)) Reflect.deleteProperty(IncomingMessage.prototype, name);
  }
  return strategy;
}

const family = (address: string) => (isIPv4(address) ? 'ipv4' : 'ipv6');

/** Returns a function that gives a request's Windows user, or says why its header doesn't count. */
function headerReader(config: Config): (req: Request) => WindowsName | string | undefined {
  const proxies = new BlockList();
  for (const [address = '', bits] of config.TRUSTED_PROXIES.map((entry) => entry.split('/'))) {
    if (bits) proxies.addSubnet(address, Number(bits), family(address));
    else proxies.addAddress(address, family(address));
  }

  return (req) => {
    const values = req.headersDistinct[config.WINDOWS_AUTH_HEADER ?? ''];
    if (!values) return undefined;
    // Only iisnode can reach a named pipe.
    if (typeof config.PORT !== 'string') {
      const peer = req.socket.remoteAddress ?? '';
      if (!proxies.check(peer, family(peer))) return `${peer} is not in TRUSTED_PROXIES`;
      const proven = sameSecret(req.get('X-Proxy-Secret') ?? '', config.WINDOWS_AUTH_SECRET ?? '');
      if (!proven) return 'X-Proxy-Secret is not WINDOWS_AUTH_SECRET';
    }
    if (values.length !== 1) return 'it was sent more than once';
    const text = Buffer.from(values[0] ?? '', 'latin1').toString();
    return (
      parseWindowsName(text, config.WINDOWS_AUTH_DOMAINS) ??
      `“${text}” is not one account of WINDOWS_AUTH_DOMAINS`
    );
  };
}

/** Where people choose how to sign in, or a local account would be out of reach behind the proxy. */
const OWN_CHOICE = /^\/(login|logout|setup|password|sign-up)(\/|$)/;

export function windowsSignOn(services: Services, passport: Passport): RequestHandler[] {
  if (!services.config.WINDOWS_AUTH_HEADER) return [];
  const read = headerReader(services.config);
  const WindowsStrategy = loadStrategy();
  const strategy = new WindowsStrategy(
    {
      integrated: true,
      getUserNameFromHeader: (req: Request) => {
        const name = read(req);
        return typeof name === 'object' ? name : undefined;
      },
    },
    (profile, done) => {
      callbackify(() => windowsPerson(services, profile.id))(done);
    },
  );

  const signOn: RequestHandler = async (req, res, next) => {
    const name = read(req);
    if (typeof name === 'string')
      services.log.warn({ id: req.reference }, `The Windows header was ignored: ${name}`);
    if (typeof name !== 'object' || OWN_CHOICE.test(req.path)) return next();
    if (req.user && (req.session.windows ?? name.login) === name.login) return next();

    const user = await authenticate(passport, strategy, req, res).catch(async (error: unknown) => {
      // Someone else is at this browser now, so its earlier session ends either way.
      if (req.user) await endSession(req);
      throw error;
    });
    if (user) {
      await beginSession(req, user);
      req.session.windows = name.login;
    }
    next();
  };
  return [signOn];
}
