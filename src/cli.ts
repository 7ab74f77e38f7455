#!/usr/bin/env node
/** Each command loads its own code, so that none pays for the others' start-up. */
import { Command, InvalidArgumentError, Option } from 'commander';
import { loadConfig, withServices } from './commands/services.ts';
import type { UserOptions } from './commands/user-add.ts';
import { oneLine } from './errors.ts';
import { version } from './package.ts';
import { ROLES } from './web/user.ts';

const upTo = (most: number) => (typed: string) => {
  if (/^\d+$/.test(typed) && Number(typed) <= most) return Number(typed);
  throw new InvalidArgumentError(`It must be a whole number up to ${most}.`);
};

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

const program = new Command('deskhand')
  .description('A help desk. Settings come from the environment or from .env; see .env.example.')
  .version(version)
  .showSuggestionAfterError(false);

program
  .command('serve')
  .description('serve the desk, and run its jobs')
  .action(async () => withServices((await import('./commands/serve.ts')).serve));

program
  .command('migrate')
  .description('bring the schema and procedures up to date')
  .action(() => withServices(() => console.log('The database is up to date.')));

program
  .command('doctor')
  .description('try everything that is set up, and say how to mend each failure')
  .action(async () => (await import('./commands/doctor.ts')).doctor(loadConfig()));

program
  .command('demo')
  .description('fill an empty database with a believable desk')
  .option('--tickets <number>', 'how many tickets', upTo(2_000_000), 120)
  .action(async ({ tickets }: { tickets: number }) => {
    const { demo } = await import('./commands/demo.ts');
    await withServices((services) => demo(services, tickets));
  });

program
  .command('user')
  .description('manage local accounts')
  .command('add <login>')
  .description('add a local account')
  .requiredOption('--email <address>', 'where their mail goes')
  .requiredOption('--first-name <name>', 'first name')
  .requiredOption('--last-name <name>', 'last name')
  .addOption(new Option('--role <role>', 'role').choices(ROLES).default('employee'))
  .option('--queue <name>', 'a queue to join; repeatable (a technician’s default: all)', collect)
  .requiredOption('--password-stdin', 'read the password from standard input')
  .action(async (login: string, options: UserOptions) => {
    const { userAdd } = await import('./commands/user-add.ts');
    await withServices((services) => userAdd(services, login, options));
  });

program
  .command('token')
  .description('manage API tokens')
  .command('add <login>')
  .description('print a new API token')
  .option('--name <name>', 'what it is for', 'Command line')
  .option('--read-only', 'a token that can change nothing')
  .action(async (login: string, options: object) => {
    const { tokenAdd } = await import('./commands/token-add.ts');
    await withServices((services) => tokenAdd(services, login, options));
  });

const mail = program.command('mail').description('take in or look at mail messages');

mail
  .command('receive [files...]')
  .description('take in messages; without a file, the one on standard input')
  .option('--queue <name>', 'the queue for new tickets')
  .action(async (files: string[], { queue }: { queue?: string }) => {
    // This status tells a mail server to keep the message, and try again later.
    process.exitCode = 75;
    const { mailReceive } = await import('./commands/mail.ts');
    await withServices((services) => mailReceive(services, files, queue));
    process.exitCode = 0;
  });

mail
  .command('inspect <files...>')
  .description('show how messages are read, storing nothing')
  .action(async (files: string[]) => (await import('./commands/mail.ts')).mailInspect(files));

try {
  await program.parseAsync();
} catch (error) {
  console.error(`deskhand: ${oneLine(error)}`);
  process.exitCode ||= 1;
}
