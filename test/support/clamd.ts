import { once } from 'node:events';
import { createServer } from 'node:net';

/** Harmless, and known to no scanner but those of these tests. */
export const VIRUS = 'deskhand-pretends-this-is-a-virus';
export const THREAT = 'Deskhand.Test.Pretence';

/** Speaks as much of clamd's protocol as the desk uses. `mood` makes it fail in one way or another. */
export async function startClamd({ maxLength = 2 ** 20 } = {}) {
  const clamd = { mood: 'well', scans: 0 };

  function verdict(bytes) {
    clamd.scans++;
    if (bytes.includes('occupies the scanner')) return undefined;
    if (clamd.mood === 'failing' || bytes.includes('breaks the scanner'))
      return 'stream: Can’t allocate memory ERROR';
    return bytes.includes(VIRUS) ? `stream: ${THREAT} FOUND` : 'stream: OK';
  }

  const server = createServer((socket) => {
    socket.on('error', () => undefined);
    if (clamd.mood === 'down') return socket.destroy();
    let received = Buffer.alloc(0);
    const answer = (words) => words && socket.writable && socket.end(`${words}\0`);
    socket.on('data', (more) => {
      received = Buffer.concat([received, more]);
      const [command] = received.toString('latin1', 0, 10).split('\0');
      if (clamd.mood === 'silent') return;
      if (clamd.mood === 'restarting') {
        clamd.mood = 'well';
        return socket.resetAndDestroy();
      }
      if (command === 'zPING') return answer('PONG');
      if (command === 'zVERSION') return answer('ClamAV 1.0.0/1/Mon Jan  6 10:00:00 2020');
      if (received.length > maxLength)
        return clamd.mood === 'curt'
          ? socket.resetAndDestroy()
          : answer('INSTREAM size limit exceeded. ERROR');
      const chunks = [];
      for (let at = 10; at + 4 <= received.length;) {
        const length = received.readUInt32BE(at);
        if (length === 0) return answer(verdict(Buffer.concat(chunks)));
        chunks.push(received.subarray(at + 4, (at += 4 + length)));
      }
    });
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return Object.assign(clamd, {
    url: `tcp://127.0.0.1:${server.address().port}`,
    stop: () => server.close(),
  });
}
