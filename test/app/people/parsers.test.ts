import { describe, expect, test } from 'vitest';
import { directoryDomain } from '../../../src/people/directory/connection.ts';
import { toEntry } from '../../../src/people/directory/entries.ts';
import { principalAmong } from '../../../src/people/directory/names.ts';
import { bareKey } from '../../../src/people/profiles/addresses.ts';
import { loginField, searchWords, sparseDetails } from '../../../src/people/profiles/details.ts';
import { visitorOf } from '../../../src/people/sign-in/oidc-people.ts';
import { stepOf } from '../../../src/people/sign-in/totp.ts';

test.each([
  [' Ann.Lee ', 'ann.lee'],
  ['E\u0301VA', 'éva'],
  ['', undefined],
  ['ann lee', undefined],
  ['ann\u00a0lee', undefined],
  ['corp\\ann', undefined],
  ['a'.repeat(201), undefined],
])('the login %j is %j', (typed, login) => expect(loginField.safeParse(typed).data).toBe(login));

test.each([
  ['Ann+VPN@Example.com', 'ann@example.com'],
  ['ann+a+b@example.com', 'ann@example.com'],
  ['ann+@example.com', 'ann@example.com'],
  ['+ann@example.com', '+ann@example.com'],
  ['ann+a@b@c', 'ann+a@b@c'],
  ['', ''],
])('%j without its tag is %j', (address, key) => expect(bareKey(address)).toBe(key));

test.each([
  ['', '', ''],
  ['Cher', 'Cher', ''],
  [' Ann\tvan  der Lee ', 'Ann', 'van der Lee'],
  [`${'x'.repeat(99)}😀`, 'x'.repeat(99), ''],
])('the name %j is %j and %j', (name, firstName, lastName) => {
  expect(sparseDetails('login', name)).toMatchObject({ firstName, lastName });
});

test.each([
  [' , ', []],
  ['Quißt,Zoë', ['quisst', 'zoe']],
  ['a bb cccc ddd', ['cccc', 'ddd', 'bb']],
  ['x'.repeat(300), ['x'.repeat(200)]],
])('a search for %j looks for %j', (query, words) => {
  expect(Object.values(searchWords(query)).filter(Boolean)).toEqual(words);
});

test.each([
  ['DC=Corp,DC=Example', 'corp.example'],
  ['OU=Staff, dc=corp , dc=example', 'corp.example'],
  ['OU=abcdc=x,DC=corp', 'corp'],
  ['O=Corp', ''],
  [undefined, ''],
])('the base %j is in the domain %j', (LDAP_BASE_DN, domain) => {
  expect(directoryDomain({ LDAP_BASE_DN })).toBe(domain);
});

describe('a directory entry', () => {
  const usual = {
    dn: 'CN=Ann',
    objectGUID: Buffer.from([1, 171]),
    sAMAccountName: 'ANN',
    userAccountControl: '512',
  };
  const read = (more) => toEntry({ ...usual, ...more }, new Date('2031-01-01'));

  test.each([
    [{}, { guid: '01ab', login: 'ann', firstName: 'ann', upn: null, email: '', enabled: true }],
    [{ userAccountControl: '514' }, { enabled: false }],
    [{ accountExpires: '0' }, { enabled: true }],
    [{ accountExpires: '9223372036854775807' }, { enabled: true }],
    [{ accountExpires: '132223104000000000' }, { enabled: false }],
    [{ givenName: [], displayName: ' Front desk ' }, { firstName: 'Front desk' }],
    [
      { sn: 'Lee', displayName: 'Lee, A.' },
      { firstName: '', lastName: 'Lee' },
    ],
    [{ title: ['A\0', 'B'] }, { title: 'A\uFFFD' }],
    [
      { mail: 'none', proxyAddresses: ['smtp:a@x.test', 'SMTP:b@x.test', 'SIP:c@x.test', 'smtp:'] },
      { email: 'b@x.test', aliases: ['a@x.test', 'b@x.test'] },
    ],
  ])('with %j is %j', (more, entry) => expect(read(more)).toMatchObject(entry));

  test.each(['sAMAccountName', 'userAccountControl'])('without %s is refused', (name) => {
    expect(() => read({ [name]: [] })).toThrow('LDAP_BIND_DN may not read');
  });
});

test.each([
  ['jsmith@corp.example', 'john'],
  ['bare@corp.local', 'bare'],
  ['kim@corp.example', 'kim'],
  ['kim@other.example', undefined],
  ['john@corp.local', undefined],
  ['twin@corp.example', undefined],
])('the principal %j is %j', (name, login) => {
  const entries = [
    { login: 'john', upn: 'jsmith@corp.example', email: '' },
    { login: 'bare', upn: null, email: '' },
    { login: 'kim', upn: 'kim@corp.local', email: 'Kim@corp.example' },
    { login: 'twin1', upn: 'twin@corp.example', email: '' },
    { login: 'twin2', upn: 'twin@corp.example', email: '' },
  ];
  expect(principalAmong(entries, name, 'corp.local')?.login).toBe(login);
});

test.each([
  [{ preferred_username: ' Ann@Corp ', email: 'A@x.test' }, 'ann@corp', 'A@x.test'],
  [{ preferred_username: 7, email: 'A@x.test' }, 'a@x.test', 'A@x.test'],
  [{ email: 'a@x.test', email_verified: false }, expect.stringMatching(/^\w{12}$/), ''],
  [{ preferred_username: 'a\0', email: 'a@x.test', email_verified: 'false' }, 'a\uFFFD', ''],
  [{ preferred_username: 'ann', email: ['a@x.test'] }, 'ann', ''],
])('the claims %j', (claims, oidcName, email) => {
  expect(visitorOf({ iss: 'issuer', sub: '1', ...claims })).toMatchObject({ oidcName, email });
});

// The secret and the codes of steps 0 to 3 are RFC 4226's.
test.each([
  ['287082', 1],
  [' 287-082 ', 1],
  ['755 224', 0],
  ['359152', 2],
  ['969429', undefined],
  ['28708', undefined],
  ['２８７０８２', undefined],
  ['', undefined],
])('the code %j is of step %j', (code, step) => {
  expect(stepOf('GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', code, new Date(59_000))).toBe(step);
});
