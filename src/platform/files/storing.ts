/** The way of every new file into the store: its name and size are checked, then it is scanned. */
import { InvalidInput } from '../errors.ts';
import type { Lane } from '../jobs/offloading.ts';
import { t, type Message } from '../messages/message.ts';
import type { Services } from '../services.ts';
import { clipped, shortened, storable } from '../util/text.ts';
import { MAX_SOURCE_PIXELS } from './pictures/decoding.ts';
import { isCameraRaw } from './pictures/formats.ts';
import { preparePicture } from './pictures/preparing.ts';
import type { NewFile } from './procedures.ts';
import type { Verdict } from './scanning/clamd.ts';
import { scanStored } from './scanning/scanning.ts';
import { newName, pathOf, removeStored, writeFile } from './store.ts';

export type Bytes = Parameters<typeof writeFile>[1];

/** Keeps what was typed, but for characters that would disguise an extension. */
function cleanName(name: string): string {
  const plain =
    storable(name)
      .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '')
      .trim() || 'file';
  const extension = /\.\w{1,10}$/.exec(plain)?.[0] ?? '';
  return plain.length > 255 ? clipped(plain, 255 - extension.length) + extension : plain;
}

/** `why` is given the file's name, cut to fit into a sentence. */
export const refusal = (name: string, why: (name: string) => Message, status?: number) =>
  new InvalidInput({ upload: why(shortened(name, 60)) }, status);

async function* within(megabytes: number, name: string, bytes: Bytes) {
  let size = 0;
  for await (const chunk of bytes) {
    size += chunk.length;
    if (size > megabytes * 2 ** 20)
      throw refusal(name, (name) =>
        t('“{name}” is larger than the limit of {max} MB', { name, max: megabytes }),
      );
    yield chunk;
  }
}

/**
 * `upload` refuses what passes a limit. `keep` is for mail, whose sender is not there to be told:
 * a blocked type gets a harmless ending, and a huge picture stays a plain file. `raw` is only scanned.
 */
export type Treatment = 'upload' | 'keep' | 'raw';

export interface Handling {
  treatment: Treatment;
  /** For bytes that the desk made, or made from a file that it has judged. They are not scanned. */
  verdict?: Verdict;
  lane?: Lane;
  /** Whose turn a picture takes. */
  ownerId?: number;
}

const NO_PICTURE = {
  format: null,
  width: null,
  height: null,
  pages: null,
  originalWidth: null,
  originalHeight: null,
};

/** Puts bytes in the store, and hands their facts to `record`. If anything fails, none stay. */
export async function storing<T>(
  services: Services,
  given: string,
  bytes: Bytes,
  handling: Handling,
  record: (stored: NewFile) => Promise<T>,
): Promise<T> {
  const { config } = services;
  const { treatment, verdict } = handling;
  let name = cleanName(given);
  const type = /\.([^.]+?)[. ]*$/.exec(name)?.[1]?.toLowerCase() ?? '';
  if (config.BLOCKED_FILE_TYPES.includes(type)) {
    if (treatment === 'upload')
      throw refusal(name, (name) =>
        t('“{name}” is of the type .{type}, which is not accepted. Put it in a ZIP file', {
          name,
          type,
        }),
      );
    name = cleanName(`${name}.blocked`);
  }

  const storedAs = newName();
  try {
    const size = await writeFile(
      pathOf(config, storedAs),
      treatment === 'upload' ? within(config.MAX_FILE_MB, name, bytes) : bytes,
    );
    const { scan, threat } = verdict ?? (await scanStored(services, storedAs));
    const isDecoded = treatment !== 'raw' && scan !== 'infected' && !isCameraRaw(name);
    const picture = isDecoded ? await preparePicture(services, storedAs, handling) : undefined;
    if (picture === 'too-large' && treatment === 'upload')
      throw refusal(name, (name) =>
        t('“{name}” is too large a picture to decode. The limit is {max} million pixels', {
          name,
          max: MAX_SOURCE_PIXELS / 1e6,
        }),
      );
    const facts = typeof picture === 'object' ? picture : NO_PICTURE;
    return await record({ storedAs, name, size, scan, threat, ...facts });
  } catch (error) {
    await removeStored(config, storedAs).catch(() => undefined);
    throw error;
  }
}
