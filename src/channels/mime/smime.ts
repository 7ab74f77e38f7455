/** Takes a message out of its S/MIME signature, which is not verified. */
import { Constructed, fromBER, ObjectIdentifier, OctetString, type AsnType } from 'asn1js';

const SIGNED = '1.2.840.113549.1.7.2';
/** Enveloped, encrypted, and enveloped with authentication. */
const ENCRYPTED = ['1.2.840.113549.1.7.3', '1.2.840.113549.1.7.6', '1.2.840.113549.1.9.16.1.23'];

const LIMITS = { maxNodes: 500_000, maxContentLength: 2 ** 30, parseEmbedded: false };

const inside = (node?: AsnType): AsnType[] =>
  node instanceof Constructed || node instanceof OctetString ? node.valueBlock.value : [];

/** A program that streams writes its bytes in pieces. */
const piecesOf = (node: AsnType): Uint8Array[] =>
  node instanceof OctetString && !node.idBlock.isConstructed
    ? [node.valueBlock.valueHexView]
    : inside(node).flatMap(piecesOf);

/** Undefined if it is neither signed content nor encrypted. */
export function signedContent(bytes: Buffer): Buffer | 'encrypted' | undefined {
  const [type, wrapper] = inside(fromBER(bytes, LIMITS).result);
  const kind = type instanceof ObjectIdentifier ? type.getValue() : '';
  if (kind !== SIGNED) return ENCRYPTED.includes(kind) ? 'encrypted' : undefined;
  const [, , encapsulated] = inside(inside(wrapper)[0]);
  const [, content] = inside(encapsulated);
  return content && Buffer.concat(piecesOf(content));
}
