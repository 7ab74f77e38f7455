/** A real Active Directory domain, CORP (corp.example), on loopback. Samba's fixed ports need root. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Attribute, Change, Client } from 'ldapts';
import { needProgram } from './browser.ts';
import { startDaemon } from './daemon.ts';
import { exec } from './installed.ts';

export const ROOT = 'DC=corp,DC=example';
export const WINDOWS_PASSWORD = 'Winter-2031-pässword';
export const dnOf = (name) => `CN=${name},CN=Users,${ROOT}`;

const unicodePwd = Buffer.from(`"${WINDOWS_PASSWORD}"`, 'utf16le');

export class Domain {
  folder = mkdtempSync(join(tmpdir(), 'deskhand-domain-'));
  path = (...parts) => join(this.folder, ...parts);
  kerberos = { KRB5_CONFIG: this.path('krb5.conf'), KRB5CCNAME: `FILE:${this.path('tickets')}` };

  /** Test files run side by side, so each takes a loopback address of its own. */
  constructor(address = '127.0.0.1') {
    this.address = address;
    this.host = address === '127.0.0.1' ? 'localhost' : address;
  }

  get env() {
    return {
      LDAP_URL: `ldaps://${this.host}`,
      LDAP_BASE_DN: ROOT,
      LDAP_BIND_DN: 'reader@corp.example',
      LDAP_BIND_PASSWORD: WINDOWS_PASSWORD,
      LDAP_CA_FILE: this.path('ca.cer'),
    };
  }

  run(program, ...args) {
    return exec(needProgram(program), args, {
      cwd: this.folder,
      env: { ...process.env, ...this.kerberos },
    });
  }

  tool(...args) {
    return this.run('samba-tool', ...args, '-s', this.path('etc', 'smb.conf'));
  }

  async #certificates() {
    const request = (...args) =>
      this.run('openssl', 'req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-days', '2', ...args);
    await request('-subj', '/CN=Test CA', '-keyout', 'ca.key', '-out', 'ca.pem');
    await request(
      ...[
        '-subj',
        '/CN=localhost',
        '-keyout',
        'dc.key',
        '-out',
        'dc.pem',
        '-CA',
        'ca.pem',
        '-CAkey',
        'ca.key',
      ],
      ...[
        '-addext',
        `subjectAltName=${isIP(this.host) ? 'IP' : 'DNS'}:${this.host}`,
        '-addext',
        'basicConstraints=CA:FALSE',
      ],
    );
    await this.run('openssl', 'x509', '-in', 'ca.pem', '-outform', 'DER', '-out', 'ca.cer');
  }

  async provision() {
    await this.#certificates();
    writeFileSync(this.path('empty.conf'), '');
    const realm = `[realms]\nCORP.EXAMPLE = {\nkdc = ${this.address}\n}\n`;
    const defaults =
      'default_realm = CORP.EXAMPLE\ndns_lookup_kdc = false\ndns_canonicalize_hostname = false\nrdns = false\nqualify_shortname = ""';
    writeFileSync(this.kerberos.KRB5_CONFIG, `[libdefaults]\n${defaults}\n${realm}`);
    const options = {
      interfaces: `${this.address}/8`,
      'bind interfaces only': 'yes',
      'tls keyfile': this.path('dc.key'),
      'tls certfile': this.path('dc.pem'),
      'tls cafile': this.path('ca.pem'),
      'pid directory': this.folder,
      'ncalrpc dir': this.path('ncalrpc'),
      'log file': this.path('log'),
      'vfs objects': 'dfs_samba4 acl_xattr xattr_tdb',
    };
    await this.run(
      ...['samba-tool', 'domain', 'provision', '-s', 'empty.conf', `--targetdir=${this.folder}`],
      ...['--realm=CORP.EXAMPLE', '--domain=CORP', '--host-name=dc', '--host-ip=127.0.0.1'],
      ...['--server-role=dc', '--dns-backend=NONE', `--adminpass=${WINDOWS_PASSWORD}`],
      ...Object.entries(options).map(([name, value]) => `--option=${name}=${value}`),
    );
    await this.start();
    await this.addUser('reader');
  }

  async start() {
    const args = ['-F', '--no-process-group', '-M', 'single', '-s', this.path('etc', 'smb.conf')];
    this.daemon = await startDaemon(
      'samba',
      [...args, '--option=server services=ldap,kdc'],
      636,
      this.kerberos,
      this.address,
    );
  }

  async remove() {
    await this.daemon?.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  async asAdministrator(work) {
    const client = new Client({
      url: `ldaps://${this.host}`,
      tlsOptions: { ca: readFileSync(this.path('ca.pem')) },
    });
    await client.bind('Administrator@corp.example', WINDOWS_PASSWORD);
    await work(client).finally(() => client.unbind());
  }

  addUser(name, attributes = {}) {
    const all = {
      objectClass: 'user',
      sAMAccountName: name,
      userAccountControl: '512',
      unicodePwd,
      ...attributes,
    };
    const list = Object.entries(all).map(
      ([type, value]) => new Attribute({ type, values: [value].flat() }),
    );
    return this.asAdministrator((client) => client.add(dnOf(name), list));
  }

  addGroup(name, ...members) {
    return this.asAdministrator((client) =>
      client.add(dnOf(name), {
        objectClass: 'group',
        sAMAccountName: name,
        member: members.map(dnOf),
      }),
    );
  }

  change(name, attributes) {
    const changes = Object.entries(attributes).map(
      ([type, values]) =>
        new Change({
          operation: 'replace',
          modification: new Attribute({ type, values: [values].flat() }),
        }),
    );
    return this.asAdministrator((client) => client.modify(dnOf(name), changes));
  }

  delete(name) {
    return this.asAdministrator((client) => client.del(dnOf(name)));
  }
}
