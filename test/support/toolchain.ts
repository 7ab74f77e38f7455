/** Other versions of Node and npm, taken from the registry, and a shell that has only those. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { exec } from './installed.ts';

/** Only how to reach the registry: `npm run` and Vitest set much that npm or the desk would obey. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) =>
    /^(PATH|HOME|TMPDIR)$|proxy$|_CERT|^npm_config_(registry|cache|cafile|userconfig|globalconfig)$/i.test(
      name,
    ),
  ),
);

export async function toolchain(root, { node, npm }) {
  const folder = join(root, `node-${node}-npm-${npm}`);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  const binary = `node-${process.platform}-${process.arch}`;
  await exec('npm', ['install', '--prefer-offline', `${binary}@${node}`, `npm@${npm}`], {
    cwd: folder,
    env: inherited,
  });
  const home = join(folder, 'node_modules', binary);
  const outer = process.env.PATH.split(delimiter).filter((one) => !one.includes('node_modules'));
  const base = {
    ...inherited,
    PATH: [join(home, 'bin'), join(folder, 'node_modules', '.bin'), ...outer].join(delimiter),
    npm_config_nodedir: home,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };

  /** In a process group of its own, so that `stop` reaches what npm has started. */
  function start(command, cwd, env = {}) {
    const child = spawn(command, { cwd, env: { ...base, ...env }, shell: true, detached: true });
    const running = { child, stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (running.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (running.stderr += text));
    running.ended = once(child, 'close').then(([code]) => ({ ...running, code }));
    running.stop = () => {
      if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
      return running.ended;
    };
    return running;
  }

  async function sh(command, cwd, env) {
    const { code, stdout, stderr } = await start(command, cwd, env).ended;
    if (code !== 0) throw new Error(`${command} ended with ${code}:\n${stdout}${stderr}`);
    return stdout.trim();
  }

  return { start, sh };
}
