import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { packagePath } from '../../src/platform/package.ts';
import { startDaemon } from './daemon.ts';

export const PROXY_SECRET = 'replace-with-a-long-random-value';

const MODULES =
  'mpm_event authn_core authz_core authz_user auth_gssapi headers proxy proxy_http ssl';

/** Apache with TLS and Kerberos, on the configuration that the manual ships. */
export async function startApache(domain, port, backend) {
  await domain.addUser('web', {
    servicePrincipalName: 'HTTP/localhost',
    'msDS-SupportedEncryptionTypes': '24',
  });
  await domain.tool('domain', 'exportkeytab', 'http.keytab', '--principal=HTTP/localhost');
  chmodSync(domain.folder, 0o755);
  chmodSync(domain.path('http.keytab'), 0o644);

  const shipped = readFileSync(packagePath('docs', 'examples', 'apache.conf'), 'utf8')
    .replace('http://127.0.0.1:3000', backend)
    .replace('/etc/apache2/http.keytab', domain.path('http.keytab'));
  const lines = [
    ...MODULES.split(' ').map(
      (name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`,
    ),
    ...['ServerName localhost', `Listen 127.0.0.1:${port}`, 'User nobody', 'Group nogroup'],
    ...['PidFile apache.pid', 'ErrorLog apache.log', `DefaultRuntimeDir ${domain.folder}`],
    ...['SSLEngine on', 'SSLCertificateFile dc.pem', 'SSLCertificateKeyFile dc.key'],
    shipped,
  ];
  writeFileSync(domain.path('apache.conf'), lines.join('\n'));
  const args = ['-DFOREGROUND', '-d', domain.folder, '-f', 'apache.conf'];
  return startDaemon('apache2', args, port, { ...domain.kerberos, KRB5RCACHETYPE: 'none' });
}
