import type { Capability } from '../../platform/capability.ts';
import { configuredSecrets, type Config } from '../../platform/config.ts';
import { oneLine } from '../../platform/errors.ts';
import { masked } from '../../platform/web/masking.ts';
import { adviceFor } from '../doctor/advice.ts';
import { checks } from '../doctor/checks.ts';
import { openServices } from './services.ts';

export async function doctor(config: Config, capabilities: Capability[]): Promise<void> {
  const opening = openServices(config, capabilities);
  const services = await opening.catch(() => undefined);
  const failed: string[] = [];
  const say = (mark: string, text: string) =>
    console.log(`${mark.padEnd(6)}${masked(text, configuredSecrets(config))}`);

  for (const check of checks(config, opening)) {
    try {
      const [finding, ...warnings] = ((await check.run()) ?? []).filter((text) => text !== false);
      say(finding === undefined ? 'off' : 'ok', `${check.name}: ${finding ?? 'not set up'}`);
      for (const warning of warnings) say('  note', ` ${warning}`);
    } catch (error) {
      failed.push(check.name);
      say('FAIL', `${check.name}: ${oneLine(error)}`);
      const advice = adviceFor(error, check.advice);
      if (advice) say('  fix', ` ${advice}`);
    }
  }
  await services?.db.close();
  if (failed.length > 0) throw new Error(`These need mending: ${failed.join(', ')}`);
}
