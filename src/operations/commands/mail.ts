import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { reading } from '../../channels/inbound/lanes.ts';
import { oneLine } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';

/** Prints a line for each file. One that fails does not stop the rest. */
async function eachMessage(files: string[], work: (raw: Buffer) => Promise<object>): Promise<void> {
  const failures: string[] = [];
  for (const file of files.length > 0 ? files : ['-']) {
    try {
      console.log(
        JSON.stringify({
          file,
          ...(await work(file === '-' ? await buffer(process.stdin) : await readFile(file))),
        }),
      );
    } catch (error) {
      failures.push(`${file}: ${oneLine(error)}`);
    }
  }
  if (failures.length > 0) throw new Error(failures.join('; '));
}

export async function mailReceive(
  services: Services,
  files: string[],
  queue?: string,
): Promise<void> {
  const { receive } = await import('../../channels/inbound/receiving.ts');
  const { loadLists } = await import('../../setup/lists/lists.ts');
  const queueId = queue === undefined ? null : (await loadLists(services)).queueNamed(queue).id;
  await eachMessage(files, (raw) => receive(services, raw, { queueId }));
}

export function mailInspect(files: string[]): Promise<void> {
  return eachMessage(files, (raw) => reading('inspectMail', raw));
}
