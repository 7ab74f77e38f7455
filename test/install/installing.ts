/** Every way to install that the manual gives. Each Node has a test file, so that they run side by side. */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { packagePath } from '../../src/platform/package.ts';
import { PASSWORD } from '../support/desk.ts';
import { exec } from '../support/installed.ts';
import { freePort } from '../support/program.ts';
import { scoringData } from '../support/scoring.ts';
import { toolchain } from '../support/toolchain.ts';
import { Visitor } from '../support/visitor.ts';

const README_COMMAND = /```sh\n(.*?) +#/.exec(readFileSync(packagePath('README.md'), 'utf8'))[1];
/** No download of a binary either. */
const NO_COMPILER = {
  CC: 'false',
  CXX: 'false',
  MAKE: 'false',
  npm_config_build_from_source: 'true',
};

/** Runs `command`, follows the link that it prints, and files a ticket as the first manager. */
async function startAndFile(tools, command, cwd, env) {
  const PORT = String(await freePort());
  const server = tools.start(command, cwd, { ...env, PORT });
  const link = () => server.stdout.match(/http\S+setup\S+/)?.[0];
  await Promise.race([
    server.ended,
    new Promise((resolve) => server.child.stdout.on('data', () => link() && resolve())),
  ]);
  expect(link(), server.stdout + server.stderr).toBeDefined();

  const manager = new Visitor(`http://127.0.0.1:${PORT}`);
  const account = { login: 'boss', firstName: 'Bo', lastName: 'Ss', email: 'boss@example.com' };
  try {
    await manager.submit(link(), 'Create the account', { ...account, password: PASSWORD });
    const page = await manager.submit('/tickets/new', 'Add ticket', { description: 'It starts' });
    expect(page.notice).toBe('Ticket added. Ticket number is 1');
    // Reports open the database a second time, on another thread.
    expect((await manager.get('/reports')).status).toBe(200);
  } catch (error) {
    await server.stop();
    throw error;
  }
  return { manager, stop: server.stop };
}

export function testInstalling({ node, npm, compiles }) {
  const root = mkdtempSync(join(tmpdir(), 'deskhand-install-'));
  const repository = join(root, 'repository');
  const newFolder = () => mkdtempSync(join(root, 'folder-'));

  beforeAll(async () => {
    const filter = (path) => !/^\/(node_modules|dist|data|data-demo|\.git|\.env)$/.test(path);
    cpSync(packagePath(), repository, {
      recursive: true,
      filter: (path) => filter(path.slice(packagePath().length)),
    });
    const git = (...args) => exec('git', args, { cwd: repository });
    await git('init');
    await git('add', '.');
    await git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'All');
  });
  afterAll(() => rmSync(root, { recursive: true, force: true }));

  function newProject() {
    const folder = newFolder();
    writeFileSync(join(folder, 'package.json'), '{}');
    return folder;
  }

  let tools, checkout, desk, tarball, installing;

  beforeAll(async () => {
    tools = await toolchain(root, { node, npm });
    checkout = newFolder();
    await exec('git', ['clone', repository, checkout]);
    const env = compiles ? { npm_config_build_from_source: 'true', JOBS: 'max' } : NO_COMPILER;
    desk = await startAndFile(tools, README_COMMAND, checkout, env);

    const packed = await tools.sh('npm pack --silent', checkout);
    tarball = join(checkout, packed.split('\n').at(-1));
    installing = compiles ? await asPrebuilt() : NO_COMPILER;
  });
  afterAll(() => desk?.stop());

  /** Later installs get the checkout's binary in place of a download, and so compile nothing. */
  async function asPrebuilt() {
    const [folder, driver] = [newFolder(), join(checkout, 'node_modules', 'better-sqlite3')];
    const { version } = JSON.parse(readFileSync(join(driver, 'package.json'), 'utf8'));
    const abi = await tools.sh('node -p process.versions.modules', root);
    const name = `better-sqlite3-v${version}-node-v${abi}-${process.platform}-${process.arch}`;
    await tools.sh(`tar czf ${folder}/${name}.tar.gz build/Release/better_sqlite3.node`, driver);
    return { MAKE: 'false', npm_config_better_sqlite3_local_prebuilds: folder };
  }

  async function expectWorking(deskhand, cwd) {
    const { stop } = await startAndFile(tools, `${deskhand} serve`, cwd);
    await stop();
    // The demo draws pictures, so it needs sharp's binary too.
    expect(await tools.sh(`${deskhand} demo --tickets 5`, cwd, { DATA_DIR: 'demo' })).toContain(
      'Made a demo desk',
    );
  }

  test('the README’s command ran on these versions', async () => {
    expect(await tools.sh('npx -c "node -v && npm -v"', checkout)).toMatch(
      new RegExp(`^v${node}\\..*\n${npm}\\.`),
    );
  });

  test('that desk takes in the public mail, and imports a real Jira export', async () => {
    const deskhand = (command) => tools.sh(`npx deskhand ${command}`, checkout);
    const messages = JSON.parse(readFileSync(scoringData('mail', 'expected.json'), 'utf8'));
    const files = messages.map(({ file }) => `"${scoringData('mail', file)}"`).join(' ');
    const received = (await deskhand(`mail receive ${files}`)).split('\n').map(JSON.parse);
    expect(received).toHaveLength(messages.length);
    const fromPeople = received.filter((_, at) => messages[at].kind === 'human');
    expect(fromPeople.filter(({ outcome }) => /auto-reply|bounce/.test(outcome))).toEqual([]);
    const created = received.filter(({ outcome }) => outcome === 'created');
    expect(created.length).toBeGreaterThan(0);
    for (const { ticketId } of created)
      expect((await desk.manager.get(`/tickets/${ticketId}`)).status).toBe(200);

    const jira = scoringData('tickets', 'gitbugs-hadoop.csv');
    const reports = parse(readFileSync(jira), { columns: true, bom: true });
    expect(await deskhand(`import tickets "${jira}" --requester boss`)).toContain(
      `${reports.length.toLocaleString('en')} imported`,
    );
    const { Summary } = reports[0];
    expect((await desk.manager.get(`/search?q=${encodeURIComponent(Summary)}`)).text).toContain(
      Summary,
    );
    const total = (1 + created.length + reports.length).toLocaleString('en');
    expect(await deskhand('backup desk.zip')).toContain(`Backed up ${total} tickets`);
  });

  test('the package works in someone else’s project', async () => {
    const project = newProject();
    await tools.sh(`npm install ${tarball}`, project, installing);
    await expectWorking('npx deskhand', project);
  });

  test('the package works when installed globally', async () => {
    const prefix = newFolder();
    await tools.sh(`npm install --global --prefix ${prefix} ${tarball}`, root, installing);
    await expectWorking(join(prefix, 'bin', 'deskhand'), newFolder());
  });

  test('a git URL works', async () => {
    const project = newProject();
    await tools.sh(`npm install --allow-git=root git+file://${repository}`, project, installing);
    await expectWorking('npx deskhand', project);
  });

  test.runIf(compiles)(
    'npm 12 leaves this Node without a driver, and Deskhand says so',
    async () => {
      const [blocking, project] = [await toolchain(root, { node, npm: '12' }), newProject()];
      await blocking.sh(`npm install ${tarball}`, project, installing);
      const { code, stderr } = await blocking.start('node_modules/.bin/deskhand migrate', project)
        .ended;
      expect([code, stderr]).toEqual([
        1,
        expect.stringMatching(
          /^deskhand: .*No SQLite driver loads on Node 20.*Use Node 22.14.*\n$/,
        ),
      ]);

      await blocking.sh('npm approve-scripts better-sqlite3', project);
      await blocking.sh('npm rebuild better-sqlite3', project, installing);
      expect(await blocking.sh('npx deskhand migrate', project)).toContain('up to date');
    },
  );
}
