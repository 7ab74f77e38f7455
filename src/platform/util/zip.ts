import { once } from 'node:events';
import { PassThrough, type Readable } from 'node:stream';
import { promisify } from 'node:util';
import type { Entry, Options, ZipFile } from 'yauzl';

export type Zip = Awaited<ReturnType<typeof openZip>>;

/** Reading an entry fails if it is not as long as it says. */
export async function openZip(path: string) {
  const { default: yauzl } = await import('yauzl');
  const zip = await promisify<string, Options, ZipFile>(yauzl.open)(path, { autoClose: false });
  const entries = new Map<string, Entry>();
  zip.on('entry', (entry: Entry) => entries.set(entry.fileName, entry));
  await once(zip, 'end').catch((error: unknown) => {
    zip.close();
    throw error;
  });
  return {
    sizeOf: (name: string) => entries.get(name)?.uncompressedSize,
    read(name: string): Promise<Readable> {
      const entry = entries.get(name);
      return entry
        ? promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry)
        : Promise.reject(new Error(`${name} is missing`));
    },
    close: () => zip.close(),
  };
}

/** Packs files, and texts, as the stream is read. Only what is marked is compressed. */
export async function zipOf(
  entries: Iterable<{ name: string; compress?: boolean } & ({ path: string } | { text: string })>,
): Promise<Readable> {
  const { ZipFile: Writer } = await import('yazl');
  const zip = new Writer();
  const output = zip.outputStream.pipe(new PassThrough());
  zip.on('error', (error: Error) => output.destroy(error));
  for (const entry of entries) {
    if ('path' in entry) zip.addFile(entry.path, entry.name, { compress: entry.compress ?? false });
    else zip.addBuffer(Buffer.from(entry.text), entry.name);
  }
  zip.end();
  return output;
}
