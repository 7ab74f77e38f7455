/** Reads the .msg files that Outlook saves. */
import msgReader, { type FieldsData } from '@kenjiuno/msgreader';
import { Reader } from '@kenjiuno/msgreader/lib/Reader.js';
import { charsetOf } from './charsets.ts';
import { enclosedPart, filePart, MAX_NESTING, messageOf, party } from './outlook.ts';
import { isCompound, MAX_PARTS, type Part } from './parts.ts';

type Opened = InstanceType<typeof msgReader.default>;

const viewOf = (bytes: Buffer) => new Uint8Array(bytes).buffer;
const bufferOf = (bytes?: Uint8Array | null) => (bytes?.length ? Buffer.from(bytes) : undefined);
const dateOf = (text?: string) => (text ? new Date(text) : undefined);

/** A picture that was pasted into a rich text mail is an embedded object with a bitmap in it. */
export function pictureInObject(bytes: Buffer): Part | undefined {
  if (!isCompound(bytes)) return undefined;
  try {
    const reader = new Reader(viewOf(bytes));
    reader.parse();
    const content = bufferOf(reader.rootFolder().readFile('CONTENTS'));
    return content?.toString('latin1', 0, 2) === 'BM'
      ? filePart(content, 'picture.bmp')
      : undefined;
  } catch {
    return undefined;
  }
}

function fileIn(opened: Opened, file: FieldsData, depth: number): Part | undefined {
  if (file.innerMsgContentFields && depth < MAX_NESTING)
    return enclosedPart(messageIn(opened, file.innerMsgContentFields, depth + 1), file.name);
  try {
    const content = Buffer.from(opened.getAttachment(file).content);
    const name = file.fileName ?? file.fileNameShort ?? file.name;
    return filePart(content, name, file.attachMimeTag, file.pidContentId);
  } catch {
    return undefined;
  }
}

function messageIn(opened: Opened, fields: FieldsData, depth: number): Part {
  const { recipients = [], attachments = [] } = fields;
  const addressed = (kind: string) =>
    recipients
      .filter(({ recipType = 'to' }) => recipType === kind)
      .map(({ name, smtpAddress, email }) => party(name, smtpAddress ?? email))
      .join(', ');
  const files = attachments
    .slice(0, MAX_PARTS)
    .flatMap((file) => fileIn(opened, file, depth) ?? []);
  const start = dateOf(fields.apptStartWhole);
  return messageOf({
    headers: {
      From: party(fields.senderName, fields.senderSmtpAddress ?? fields.senderEmail),
      To: addressed('to'),
      Cc: addressed('cc'),
      Subject: fields.subject,
      Date: fields.clientSubmitTime ?? fields.messageDeliveryTime ?? fields.creationTime,
    },
    text: fields.body,
    html: fields.bodyHtml || bufferOf(fields.html),
    codePage: fields.internetCodepage,
    compressedRtf: bufferOf(fields.compressedRtf),
    meeting: start && {
      start,
      end: dateOf(fields.apptEndWhole),
      title: fields.subject,
      place: fields.apptLocation,
      repeats: fields.apptRecur !== undefined,
      isCancelled: /cancel/i.test(fields.messageClass ?? ''),
    },
    files,
    hidden: [fields, ...recipients, ...attachments]
      .flatMap((one): unknown[] => Object.values(one))
      .filter((value) => typeof value === 'string')
      .join('\n'),
    isDamaged: files.length < attachments.length,
  });
}

/** Undefined if it is no message, or can't be read. */
export function msgMessage(bytes: Buffer): Part | undefined {
  function open(ansiEncoding: string): Opened {
    const opened = new msgReader.default(viewOf(bytes));
    opened.parserConfig = { ansiEncoding };
    return opened;
  }
  try {
    // An old file says only among its text how that text is encoded.
    let opened = open(charsetOf());
    const { messageClass, messageCodepage, internetCodepage = 0 } = opened.getFileData();
    const page =
      messageCodepage ?? (/^5022/.test(String(internetCodepage)) ? 932 : internetCodepage);
    if (page > 800 && page < 1259 && ![1200, 1252].includes(page)) opened = open(charsetOf(page));
    return messageClass ? messageIn(opened, opened.getFileData(), 0) : undefined;
  } catch {
    return undefined;
  }
}
