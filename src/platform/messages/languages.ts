import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Request } from 'express';
import type { Config } from '../config.ts';
import { errorCode, oneLine } from '../errors.ts';
import { readCatalogue } from './catalogue.ts';
import { ENGLISH, Language } from './language.ts';

/** English, and one language for each `.po` file in the data folder's `languages`. */
export class Languages {
  /** The desk's own comes first. */
  readonly tags: string[];

  constructor(
    /** For mail, for text that the desk writes into tickets, and for a browser that asks for none of them. */
    readonly standard: Language,
    private readonly all: Map<string, Language>,
    readonly faults: string[],
  ) {
    this.tags = [...new Set([standard.tag, ...all.keys()])];
  }

  of(req: Request): Language {
    if (this.tags.length === 1) return this.standard;
    return this.all.get(req.acceptsLanguages(this.tags) || '') ?? this.standard;
  }
}

export async function loadLanguages({ DATA_DIR, DEFAULT_LANGUAGE }: Config): Promise<Languages> {
  const folder = join(DATA_DIR, 'languages');
  const names = await readdir(folder).catch((error: unknown) => {
    if (['ENOENT', 'ENOTDIR'].includes(errorCode(error))) return [];
    throw error;
  });
  const all = new Map([[ENGLISH.tag, ENGLISH]]);
  const faults: string[] = [];
  for (const name of names.filter((one) => one.endsWith('.po')).sort()) {
    try {
      const tag = new Intl.Locale(basename(name, '.po').replaceAll('_', '-')).baseName;
      const catalogue = await readCatalogue(join(folder, name));
      all.set(tag, new Language(tag, catalogue.translations));
      faults.push(...catalogue.faults.map((fault) => `${name}: ${fault}`));
    } catch (error) {
      faults.push(
        `${name} is left out. It must be a catalogue with a name such as pt-BR.po: ${oneLine(error)}`,
      );
    }
  }
  const standard = all.get(DEFAULT_LANGUAGE);
  if (!standard)
    faults.push(
      `DEFAULT_LANGUAGE is ${DEFAULT_LANGUAGE}, but there is no ${join(folder, `${DEFAULT_LANGUAGE}.po`)}`,
    );
  return new Languages(standard ?? ENGLISH, all, faults);
}
