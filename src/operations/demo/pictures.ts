import { albumSave } from '../../knowledge/albums/procedures.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import { addFile, attachFiles } from '../../platform/files/files.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';

const CARDS = {
  Star: 'M12 3l2.8 6 6.2.8-4.6 4.4 1.2 6.3-5.6-3.1-5.6 3.1 1.2-6.3L3 9.8 9.2 9z',
  Coffee:
    'M4 10h12v6a4 4 0 0 1-4 4H8a4 4 0 0 1-4-4zM16 11h2a2.5 2.5 0 0 1 0 5h-2M7 4v3M10 4v3M13 4v3',
};

/** Draws an SVG path of a 24-unit square. */
export async function drawing(outline: string): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="600" viewBox="-8 -3 40 30">
    <rect x="-8" y="-3" width="40" height="30" fill="#e4ecfb"/>
    <path d="${outline}" fill="none" stroke="#2a4fb8" stroke-linejoin="round" stroke-linecap="round"/>
  </svg>`;
  return sharp(Buffer.from(svg)).png().toBuffer();
}

/** Returns the id of the owner's draft. */
export async function addDrawing(services: Services, owner: Person, name: string, outline: string) {
  return (await addFile(services, owner.id, `${name}.png`, [await drawing(outline)])).id;
}

export async function addAlbum(services: Services, owner: Person): Promise<void> {
  const fileIds: number[] = [];
  for (const [name, outline] of Object.entries(CARDS)) {
    fileIds.push(await addDrawing(services, owner, name, outline));
  }
  const details = { title: 'Thank-you cards', description: 'To send when a ticket is resolved.' };
  await changingSetup(services, async (tx) => {
    const { album } = await tx.call(albumSave, {
      ...details,
      titleKey: caseless(details.title),
      max: 1,
    });
    await attachFiles(tx, owner.id, fileIds, 'album', album.id);
  });
}
