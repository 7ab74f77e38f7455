import { BlockList, isIP } from 'node:net';

/** Link-local ranges, where clouds keep the credentials of a machine. */
const REFUSED = new BlockList();
REFUSED.addSubnet('169.254.0.0', 16, 'ipv4');
REFUSED.addSubnet('fe80::', 10, 'ipv6');
REFUSED.addSubnet('fd00:ec2::', 32, 'ipv6');

export function isLinkLocal(host: string): boolean {
  const address = host.replace(/^\[|\]$|%.*/g, '');
  return isIP(address) !== 0 && REFUSED.check(address, isIP(address) === 4 ? 'ipv4' : 'ipv6');
}
