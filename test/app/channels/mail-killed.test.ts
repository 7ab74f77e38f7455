import { expect, test } from 'vitest';
import { leftIn } from '../../support/killing.ts';
import { eventually, launch, scratchStorage, serve } from '../../support/program.ts';

test('a mail that was being read when the desk was killed is gone once it starts again', async () => {
  const { env, folder } = await scratchStorage();
  const input = `From: a@example.com\nContent-Type: text/html\n\n${'<p>a <b>b</b>\n'.repeat(1e6)}`;
  const running = launch(['mail', 'receive'], env, { input });
  await eventually(() => expect(leftIn(folder).join()).toContain('mail'));
  running.child.kill('SIGKILL');
  await running.ended;
  await serve(env);
  await eventually(() => expect(leftIn(folder).filter((path) => /scratch/.test(path))).toEqual([]));
});
