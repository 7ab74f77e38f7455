/** A backup is a ZIP file: a snapshot of the database, the stored files, and a checksum of each. */
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { sqliteFingerprints } from '../../platform/db/fingerprints.ts';
import { openSnapshot } from '../../platform/db/snapshot.ts';
import { writeFile } from '../../platform/files/store.ts';
import { openZip } from '../../platform/util/zip.ts';

export const FORMAT = 1;
export const DATABASE = 'deskhand.db';
export const MANIFEST = 'manifest.json';

const manifestSchema = z.object({
  format: z.literal(FORMAT, 'it is of a newer format; upgrade Deskhand'),
  sha256: z
    .record(z.string().regex(/^(deskhand\.db|files\/[0-9a-f]{32}(\.[a-z]+)?)$/), z.string())
    .refine((all) => DATABASE in all),
});

export async function checksum(bytes: AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of bytes) hash.update(chunk);
  return hash.digest('hex');
}

/** Checks every entry, and unpacks it if there is a folder. */
export async function checkEntries(file: string, folder?: string): Promise<void> {
  const zip = await openZip(file);
  try {
    const { sha256 } = manifestSchema.parse(await json(await zip.read(MANIFEST)));
    for (const [name, expected] of Object.entries(sha256)) {
      if (folder) await writeFile(join(folder, name), await zip.read(name));
      const actual = await checksum(
        folder ? createReadStream(join(folder, name)) : await zip.read(name),
      );
      if (actual !== expected) throw new Error(`${name} does not match its checksum`);
    }
  } finally {
    zip.close();
  }
}

/** Brings the snapshot in `folder` up to date, and says what it holds. */
export async function fingerprintsIn(folder: string) {
  const snapshot = openSnapshot(join(folder, DATABASE));
  return sqliteFingerprints(snapshot).finally(() => snapshot.close());
}
