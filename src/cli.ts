#!/usr/bin/env node
/** Each command loads its code when it runs, so that `--help` and `mail inspect` answer at once. */
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { loadConfig, withServices } from './operations/commands/services.ts';
import type { ImportOptions } from './operations/commands/transfer.ts';
import type { UserOptions } from './operations/commands/user-add.ts';
import type { Kind } from './operations/importing/columns.ts';
import { oneLine } from './platform/errors.ts';
import { version } from './platform/package.ts';
import type { Services } from './platform/services.ts';
import { ROLES } from './platform/web/user.ts';

const capabilities = async () => (await import('./app.ts')).CAPABILITIES;

const withDesk = async <T>(work: (services: Services) => T | Promise<T>) =>
  withServices(await capabilities(), work);

const upTo = (max: number) => (typed: string) => {
  if (/^\d+$/.test(typed) && Number(typed) <= max) return Number(typed);
  throw new InvalidArgumentError(`It must be a whole number up to ${max}.`);
};

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

const program = new Command('deskhand')
  .description('A help desk. Settings come from the environment or from .env; see .env.example.')
  .version(version)
  .showSuggestionAfterError(false);

program
  .command('serve')
  .description('serve the desk, and run its jobs')
  .action(async () => withDesk((await import('./operations/commands/serve.ts')).serve));

program
  .command('migrate')
  .description('bring the schema and procedures up to date')
  .action(() => withDesk(() => console.log('The database is up to date.')));

program
  .command('doctor')
  .description('try everything that is set up, and say how to mend each failure')
  .action(async () =>
    (await import('./operations/commands/doctor.ts')).doctor(loadConfig(), await capabilities()),
  );

program
  .command('demo')
  .description('fill an empty database with a believable desk')
  .option('--tickets <number>', 'how many tickets', upTo(2_000_000), 120)
  .action(async ({ tickets }: { tickets: number }) => {
    const { demo } = await import('./operations/commands/demo.ts');
    await withDesk((services) => demo(services, tickets));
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
    const { userAdd } = await import('./operations/commands/user-add.ts');
    await withDesk((services) => userAdd(services, login, options));
  });

program
  .command('token')
  .description('manage API tokens')
  .command('add <login>')
  .description('print a new API token')
  .option('--name <name>', 'what it is for', 'Command line')
  .option('--read-only', 'a token that can change nothing')
  .action(async (login: string, options: object) => {
    const { tokenAdd } = await import('./operations/commands/token-add.ts');
    await withDesk((services) => tokenAdd(services, login, options));
  });

const mail = program.command('mail').description('take in or look at mail messages');

mail
  .command('receive [files...]')
  .description('take in messages; without a file, the one on standard input')
  .option('--queue <name>', 'the queue for new tickets')
  .action(async (files: string[], { queue }: { queue?: string }) => {
    // This status tells a mail server to keep the message, and try again later.
    process.exitCode = 75;
    const { mailReceive } = await import('./operations/commands/mail.ts');
    await withDesk((services) => mailReceive(services, files, queue));
    process.exitCode = 0;
  });

mail
  .command('inspect <files...>')
  .description('show how messages are read, storing nothing')
  .action(async (files: string[]) =>
    (await import('./operations/commands/mail.ts')).mailInspect(files),
  );

const kind = new Argument('<kind>', 'what the file holds').choices(['tickets', 'people', 'assets']);

program
  .command('import')
  .description('import a CSV or Excel file; a second run adds nothing twice')
  .addArgument(kind)
  .argument('<file>')
  .option('--map <Column=field>', 'the field of a column; repeatable', collect)
  .option('--requester <login>', 'the requester of rows that name none')
  .addOption(
    new Option('--dates <order>', 'whether 03/04 has the day or the month first').choices([
      'dmy',
      'mdy',
    ]),
  )
  .option('--bad-rows <file>', 'where bad rows go (default: NAME.bad-rows.csv, here)')
  .option('--dry-run', 'check every row, and change nothing')
  .action(async (what: Kind, file: string, options: ImportOptions) => {
    const { importFile } = await import('./operations/commands/transfer.ts');
    await withDesk((services) => importFile(services, what, file, options));
  });

program
  .command('export')
  .description('write CSV to standard output')
  .addArgument(kind)
  .action(async (what: Kind) => {
    const { exportAll } = await import('./operations/commands/transfer.ts');
    await withDesk((services) => exportAll(services, what));
  });

program
  .command('backup <file>')
  .description('save everything, files included, while the desk runs')
  .action(async (file: string) => {
    const { backUp } = await import('./operations/backup/backup.ts');
    console.log(await withDesk((services) => backUp(services, file)));
  });

program
  .command('restore <file>')
  .description('load a backup into an empty database, of either engine')
  .action(async (file: string) => {
    const { restore } = await import('./operations/backup/restore.ts');
    console.log(await withDesk((services) => restore(services, file)));
  });

try {
  await program.parseAsync();
} catch (error) {
  console.error(`deskhand: ${oneLine(error)}`);
  process.exitCode ||= 1;
}
