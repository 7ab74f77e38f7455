/** Opens a message, and the containers in it that stand for its text and files. */
import { allParts, isCompound, MAX_PARTS, partsOf, type Part } from './parts.ts';

const MAX_CONTAINERS = 10;

/** A signed document, such as `contract.pdf.p7m`, is a file like any other. */
const isPkcs7 = ({ type, name }: Part) =>
  name ? /^smime\.p7m$/i.test(name) : type.includes('pkcs7-mime');

export const isWinmail = ({ type, name = '' }: Part) =>
  type.includes('tnef') || /^win(mail)?\.dat$/i.test(name);

/** Few mails need these readers, so they are loaded when one does. */
async function contentsOf(part: Part): Promise<Part | undefined> {
  if (isWinmail(part)) {
    const { isTnef, tnefMessage } = await import('./tnef.ts');
    return isTnef(part.content) ? { ...tnefMessage(part.content), headers: [] } : undefined;
  }
  const content = (await import('./smime.ts')).signedContent(part.content);
  if (content === 'encrypted') part.params['smime-type'] = 'enveloped-data';
  return Buffer.isBuffer(content) ? partsOf(content) : undefined;
}

export async function unpacked(root: Part): Promise<Part> {
  const parts = allParts(root);
  let opened = 0;
  // The parts of a container join the list.
  for (const part of parts) {
    if (part.children.length > 0 || !(isWinmail(part) || isPkcs7(part))) continue;
    const inner =
      opened++ < MAX_CONTAINERS && parts.length < MAX_PARTS
        ? await contentsOf(part).catch(() => undefined)
        : undefined;
    part.children = inner ? [inner] : [];
    part.isDamaged = inner ? inner.isDamaged : !isEncrypted(part);
    parts.push(...part.children.flatMap(allParts));
  }
  return root;
}

export const opened = async (source: Buffer) => unpacked(await partsOf(source));

/** A file that is attached to a ticket: .eml, or Outlook's .msg. */
export async function openedFile(bytes: Buffer): Promise<Part | undefined> {
  if (!isCompound(bytes)) return opened(bytes);
  const message = (await import('./msg.ts')).msgMessage(bytes);
  return message && unpacked(message);
}

/** With S/MIME, PGP or Microsoft's rights management. */
export function isEncrypted({ type, params, name = '', content }: Part): boolean {
  if (/enveloped/i.test(params['smime-type'] ?? '')) return true;
  if (type === 'multipart/encrypted' || type.includes('rpmsg') || /\.rpmsg$/i.test(name))
    return true;
  return (
    type === 'text/plain' &&
    /^-----BEGIN PGP MESSAGE-----/m.test(content.toString('latin1', 0, 2000))
  );
}

export const isSigned = (part: Part) =>
  part.type === 'multipart/signed' || (isPkcs7(part) && part.children.length > 0);
