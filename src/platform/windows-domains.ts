import { caseless } from './util/text.ts';

/** The names of one Windows domain, in lower case: its short name and its DNS names. */
export type Domain = string[];

/**
 * Reads `CORP=corp.example, LAB`. A short name and a DNS name that are listed apart are one domain
 * too when the DNS name is the only one that starts with the short name.
 */
export function parseDomains(text: string): Domain[] {
  const listed = text
    .toLowerCase()
    .replace(/\s*=\s*/g, '=')
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((entry) => entry.split('='));
  const names = listed.flat();
  if (!names.every((name) => /^[\p{L}\p{N}_.-]{1,100}$/u.test(name))) {
    throw new Error('must list domains such as CORP=corp.example, LAB=lab.example');
  }
  if (new Set(names).size < names.length) throw new Error('names a domain twice');

  const alone = listed.filter((domain) => domain.length === 1).flat();
  const partnerOf = (name = '') => {
    const [short = ''] = name.split('.');
    const long = names.filter((other) => other.startsWith(`${short}.`));
    const pair = [short, ...long];
    return long.length === 1 && pair.every((one) => alone.includes(one)) ? pair : undefined;
  };
  const joined = listed.map((domain) => partnerOf(domain[0]) ?? domain);
  return joined.filter((domain, at) => joined.findIndex(([first]) => first === domain[0]) === at);
}

export interface WindowsName {
  account: string;
  domain: Domain;
  /** Whether it is in the first domain, which is also the directory's. */
  main: boolean;
  /** Plain in the main domain. Elsewhere it has a backslash, which no other login can. */
  login: string;
}

/** Reads `CORP\Alice`, `alice@corp.example` or `ALICE`; undefined unless its domain is listed. */
export function parseWindowsName(text: string, domains: Domain[]): WindowsName | undefined {
  const [, before, account, after] =
    /^(?:([^\\@]+)\\)?([^\\@]+)(?:@([^\\@]+))?$/.exec(caseless(text)) ?? [];
  // What Windows forbids in an account's name includes the comma that joins two headers.
  if (!account || account.length > 64 || /["/[\]:;|=,+*?<>\p{Cc}]/u.test(account)) return undefined;
  if (before && after) return undefined;

  const named = before ?? after;
  const domain = named ? domains.find((names) => names.includes(named)) : domains[0];
  if (!domain) return undefined;
  const main = domain === domains[0];
  return { account, domain, main, login: main ? account : `${domain[0] ?? ''}\\${account}` };
}
