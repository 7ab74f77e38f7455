import { t, type Message } from '../../messages/message.ts';

/** A file that came while no scanner was set up has none of these. */
export const SCANS = ['clean', 'waiting', 'infected', 'unscannable', 'released'] as const;
export type Scan = (typeof SCANS)[number];

/** Those in quarantine, each with its badge. */
const HELD: ReadonlyMap<string | null, Message> = new Map<Scan, Message>([
  ['waiting', t('Waiting for the virus scan')],
  ['infected', t('Quarantined: virus found')],
  ['unscannable', t('Quarantined: too large to scan')],
]);

export const heldBadge = ({ scan }: { scan: string | null }) => HELD.get(scan);

/** Its bytes go to nobody, and to nothing that would read them. */
export const isHeld = (file: { scan: Scan | null }) => heldBadge(file) !== undefined;

export function whyHeld({ name, scan }: { name: string; scan: Scan | null }): Message {
  if (scan === 'waiting')
    return t('“{name}” is held until it has been scanned for viruses.', { name });
  return scan === 'infected'
    ? t('“{name}” is in quarantine, because the scanner found a virus in it.', { name })
    : t('“{name}” is in quarantine, because it is too large to be scanned for viruses.', { name });
}
