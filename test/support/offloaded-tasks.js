/** Tasks that behave well and badly, for the tests of lanes. */
export const pid = () => process.pid;
export const reversed = (bytes) => Buffer.from(bytes).reverse();
export const setting = (name) => process.env[name];
export const crash = () => process.kill(process.pid, 'SIGKILL');

export function refuse() {
  throw Object.assign(new Error('not a picture'), { code: 'E_FORMAT' });
}

export function spin() {
  for (;;);
}

export function hoard(kind) {
  const kept = [];
  while (kept.length < 1000)
    kept.push(kind === 'buffers' ? Buffer.alloc(2 ** 20, 1) : new Array(2 ** 17).fill(0.5));
  return kept.length;
}
