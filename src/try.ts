/** `npm run demo`: a fresh demo desk in its own folder, apart from any real database or mail. */
import { rmSync } from 'node:fs';
import { CAPABILITIES } from './app.ts';
import { demo } from './operations/commands/demo.ts';
import { serve } from './operations/commands/serve.ts';
import { withServices } from './operations/commands/services.ts';
import { parseConfig } from './platform/config.ts';
import { oneLine } from './platform/errors.ts';

const { PORT, HOST, DEMO_PASSWORD } = process.env;
const own = { DATA_DIR: 'data-demo', COMPANY_NAME: 'Harbour Works', LOG_LEVEL: 'warn' };

try {
  const config = parseConfig({ PORT, HOST, DEMO_PASSWORD, ...own });
  rmSync(config.DATA_DIR, { recursive: true, force: true });
  await withServices(
    CAPABILITIES,
    async (services) => {
      await demo(services, 120);
      await serve(services);
    },
    config,
  );
} catch (error) {
  console.error(`deskhand: ${oneLine(error)}`);
  process.exitCode = 1;
}
