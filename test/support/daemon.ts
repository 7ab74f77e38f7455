import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { needProgram } from './browser.ts';
import { eventually } from './program.ts';

function accepts(port, host) {
  const socket = connect(port, host);
  return once(socket, 'connect').then(
    () => Boolean(socket.destroy()),
    () => false,
  );
}

/** Starts a server in the foreground, in a process group of its own, and waits for its port. */
export async function startDaemon(program, args, port, env = {}, host = '127.0.0.1') {
  if (await accepts(port, host)) throw new Error(`${program} needs port ${port}, which is in use`);
  const child = spawn(needProgram(program), args, {
    detached: true,
    env: { ...process.env, ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const ended = once(child, 'exit');
  await eventually(async () => {
    if (child.exitCode === null && !(await accepts(port, host)))
      throw new Error(`${program} is not listening: ${output}`);
  });
  if (child.exitCode !== null) throw new Error(`${program} stopped: ${output}`);

  const signal = (name) => process.kill(-child.pid, name);
  return {
    signal,
    async stop() {
      if (child.exitCode === null && child.signalCode === null) signal('SIGKILL');
      await ended;
      await eventually(async () => {
        if (await accepts(port, host)) throw new Error(`${program} is still listening`);
      });
    },
  };
}
