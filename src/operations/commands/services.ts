import { destination, pino, stdTimeFunctions } from 'pino';
import type { Capability } from '../../platform/capability.ts';
import { parseConfig, readEnvironment, type Config } from '../../platform/config.ts';
import { openDatabase } from '../../platform/db/open.ts';
import { oneLine } from '../../platform/errors.ts';
import { loadLanguages } from '../../platform/messages/languages.ts';
import { sweepScratch } from '../../platform/scratch/scratch.ts';
import type { Services } from '../../platform/services.ts';

export function loadConfig(): Config {
  return parseConfig(readEnvironment());
}

export async function openServices(config: Config, capabilities: Capability[]): Promise<Services> {
  const options = { level: config.LOG_LEVEL, base: null, timestamp: stdTimeFunctions.isoTime };
  // A log that can't be written, on a full disk for one, must not stop the desk.
  const log = pino(
    options,
    destination(2).on('error', () => undefined),
  );
  await sweepScratch(config).catch((error: unknown) =>
    log.warn(`A scratch folder could not be removed: ${oneLine(error)}`),
  );
  const languages = await loadLanguages(config);
  for (const fault of languages.faults) log.warn(fault);
  return {
    capabilities,
    languages,
    config,
    log,
    cache: new Map(),
    db: await openDatabase(config),
    now: () => new Date(),
  };
}

/** Runs a command on a migrated database. */
export async function withServices<T>(
  capabilities: Capability[],
  work: (services: Services) => T | Promise<T>,
  config = loadConfig(),
): Promise<T> {
  const services = await openServices(config, capabilities);
  try {
    return await work(services);
  } finally {
    await services.db.close();
  }
}
