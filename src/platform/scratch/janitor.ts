/**
 * A process that watches over one scratch folder. Its standard input closes when the folder's owner
 * ends, however that happens, and it then removes the folder.
 */
import { utimes } from 'node:fs/promises';
import { removeScratch } from './removal.ts';

const HEARTBEAT_MS = 60_000;

const [scratch = ''] = process.argv.slice(2);

// A service manager signals all of a service's processes at once.
for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => undefined);

// Tells other machines that the folder is in use.
setInterval(() => {
  utimes(scratch, new Date(), new Date()).catch(() => undefined);
}, HEARTBEAT_MS).unref();

process.stdin.on('close', () => void removeScratch(scratch)).resume();
