/** Stores a mail's files. A picture that its sender has put into the ticket before is not stored again. */
import { addFile } from '../../platform/files/files.ts';
import { t } from '../../platform/messages/message.ts';
import { escaped } from '../../platform/rich-text/html.ts';
import type { Services } from '../../platform/services.ts';
import type { MailPart } from '../../tickets/core/procedures.ts';
import type { Incoming } from './incoming.ts';
import { storedDigest } from './originals.ts';
import { mailFileList, type TicketFile } from './procedures.ts';

export interface Joining {
  ticketId: number;
  internal: boolean;
}

type Mailed = Incoming['files'][number];

interface Added {
  fileId: number;
  digest: string;
  mailPart?: MailPart;
  startsAt?: Date;
}

/** The desk's own mail has pictures too, which come back in quotes. */
async function isAmong(services: Services, { digest, size }: Mailed, pictures: TicketFile[]) {
  for (const one of pictures) {
    if (one.digest === digest || one.uneditedDigest === digest) return true;
    if (one.size === size && (await storedDigest(services, one.storedAs)) === digest) return true;
  }
  return false;
}

export async function storeFiles(
  services: Services,
  ownerId: number,
  mail: Incoming,
  joins?: Joining,
) {
  const mayRepeat = joins && mail.files.some(({ standing }) => standing !== 'attached');
  const { files = [] } = mayRepeat ? await services.db.call(mailFileList, joins) : {};
  const pictures = files.filter(({ isPicture }) => isPicture);
  // Whoever can read this message must be able to see them.
  const shown = new Map(
    pictures
      .filter((one) => one.mailPart === 'placed' && one.ownerId === ownerId)
      .filter(({ internal }) => !internal || joins?.internal)
      .map(({ digest, id }) => [digest, id]),
  );

  const added: Added[] = [];
  const seen = new Set<string>();
  let hasVirus = false;
  for (const file of mail.files) {
    const { name, digest, standing, startsAt } = file;
    // What stands in the text counts by its bytes, and an attachment by its name too.
    const key =
      standing === 'attached' && !name.endsWith('.ics')
        ? `${digest} ${name}`
        : `${digest} ${standing}`;
    if (seen.has(key) || (standing === 'placed' && shown.has(digest))) continue;
    seen.add(key);
    const isPlacedToo = () =>
      mail.files.some((one) => one.digest === digest && one.standing === 'placed');
    if (standing === 'quoted' && (isPlacedToo() || (await isAmong(services, file, pictures))))
      continue;

    const { id, format, scan } = await addFile(services, ownerId, name, file.bytes(), 'keep');
    hasVirus ||= scan === 'infected';
    const isPlaced = standing === 'placed' && format !== null;
    if (isPlaced) shown.set(digest, id);
    const mailPart = isPlaced || standing === 'quoted' ? (standing as MailPart) : undefined;
    added.push({ fileId: id, digest, mailPart, startsAt });
  }

  const html = mail.html?.replace(
    /<img src="\/files\/(\d+)([^>]*>)/g,
    (_, number: string, rest: string) => {
      const { digest = '', name: alt = '' } = mail.files[Number(number) - 1] ?? {};
      const id = shown.get(digest);
      const absent = t('[Picture not shown: {alt}]', { alt });
      return id
        ? `<img src="/files/${id}${rest}`
        : escaped(services.languages.standard.text(absent));
    },
  );
  const edited = new Set(
    pictures.flatMap((one) => (one.uneditedDigest ? [one.digest, one.uneditedDigest] : [])),
  );
  const blackedOut = mail.files.map(({ digest }) => digest).filter((digest) => edited.has(digest));
  return { html: html ?? null, added, blackedOut, hasVirus };
}
