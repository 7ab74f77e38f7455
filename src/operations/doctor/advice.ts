/** What to do about a failure, by what its errors say. The first that fits is given. */
import { causes, errorCode } from '../../platform/errors.ts';

export type Advice = [RegExp, string][];

export function network(setting: string): Advice {
  return [
    [
      /ENOTFOUND|EAI_AGAIN/,
      `The host name in ${setting} is not known to DNS. Check it with nslookup.`,
    ],
    [
      /ECONNREFUSED|Could not connect/,
      `Nothing listens at the host and port in ${setting}. Check the port, and that the service runs.`,
    ],
    [
      /ETIME|No answer|time(d )?out/i,
      `The server in ${setting} did not answer. A firewall is the usual cause; try Test-NetConnection.`,
    ],
    [
      /ALTNAME/,
      `The server’s certificate is for another name. Use the name on it in ${setting}, not an address or alias.`,
    ],
    [/CERT_HAS_EXPIRED/, 'The server’s certificate has expired. Renew it there.'],
  ];
}

const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET)|self.signed/;

export const DATABASE: Advice = [
  [
    /ELOGIN|Login failed/,
    'Check the account and password in DATABASE_URL, that the database exists, and that the server allows SQL Server authentication.',
  ],
  [
    /EINSTLOOKUP/,
    'A named instance needs the SQL Server Browser service and UDP port 1434. Or give its TCP port instead.',
  ],
  [
    UNTRUSTED,
    'Point NODE_EXTRA_CA_CERTS at your authority’s certificate, or add TrustServerCertificate=true to DATABASE_URL.',
  ],
  [
    /ECONNREFUSED|Could not connect/,
    'Check the host and port in DATABASE_URL, and that TCP/IP is enabled in SQL Server Configuration Manager.',
  ],
  ...network('DATABASE_URL'),
];

export const PICTURES: Advice = [
  [
    /./,
    'sharp needs its binary for this system, which is an optional package. Install Deskhand again on this machine with --include=optional (in a checkout: npm ci --include=optional). Don’t copy node_modules from another system.',
  ],
];

export const SCANNER: Advice = [
  [
    /ENOENT/,
    'There is no such socket. CLAMD_URL must name the LocalSocket of clamd.conf, and clamd must run.',
  ],
  [
    /EACCES/,
    'The account that runs Deskhand may not use the socket. See LocalSocketMode in clamd.conf.',
  ],
  ...network('CLAMD_URL'),
  [
    /./,
    'Check that CLAMD_URL leads to clamd, and read its log. New files are held until it scans them.',
  ],
];

export const DIRECTORY: Advice = [
  [
    UNTRUSTED,
    'Export your certificate authority’s certificate (certutil -ca.cert ca.cer), and set LDAP_CA_FILE to that file.',
  ],
  [
    /data (533|701)/,
    'The account in LDAP_BIND_DN is disabled or has expired. Enable it in Active Directory Users and Computers.',
  ],
  [
    /data (532|773)/,
    'The password of LDAP_BIND_DN has to be changed. Reset it, and tick “Password never expires”.',
  ],
  [
    /data 775/,
    'The account in LDAP_BIND_DN is locked out. Unlock it, and check LDAP_BIND_PASSWORD.',
  ],
  [
    /InvalidCredentials/,
    'LDAP_BIND_DN or LDAP_BIND_PASSWORD is wrong. Write the account as name@corp.example.',
  ],
  [
    /NoSuchObject|Referral|listed nobody/,
    'Check LDAP_BASE_DN against (Get-ADDomain).DistinguishedName, and LDAP_USER_FILTER if it is set.',
  ],
  [/no group/, 'Correct the group under Administration → Directory.'],
  [/may not read/, 'Delegate “Read all user information” to that account.'],
  ...network('LDAP_URL'),
  [
    /ECONNRESET|WRONG_VERSION|closed|Unavailable/i,
    'The server did not start TLS. Use ldaps:// with port 636 or ldap:// with 389, and check that the domain controller has a certificate.',
  ],
];

export const SMTP: Advice = [
  [
    /EAUTH/,
    'The server refused the account in SMTP_URL. Percent-encode @, : and / in the name and password.',
  ],
  [/WRONG_VERSION|wrong version/, 'Use smtp:// with ports 25 and 587, and smtps:// with 465.'],
  [UNTRUSTED, 'Point NODE_EXTRA_CA_CERTS at your authority’s certificate.'],
  ...network('SMTP_URL'),
];

export const MAILBOX: Advice = [
  [
    /authenticat|login/i,
    'The server refused the sign-in. Microsoft 365 and Google need OAuth 2, and IMAP turned on for the mailbox.',
  ],
  [/STARTTLS/, 'The server offers no TLS on this port. Use port 993.'],
  [UNTRUSTED, 'Point NODE_EXTRA_CA_CERTS at your authority’s certificate.'],
  ...network('Administration → Mailboxes'),
];

export function adviceFor(error: unknown, advice: Advice): string | undefined {
  const said = causes(error)
    .map((link) => `${link.name} ${errorCode(link)} ${link.message}`)
    .join('\n');
  return advice.find(([pattern]) => pattern.test(said))?.[1];
}
