import { expect, test } from 'vitest';
import { startDesk } from '../../support/desk.ts';

test('/metrics needs its secret, and counts by route without naming anything', async () => {
  const secret = 'a-secret-of-some-length';
  const desk = await startDesk({ env: { METRICS_SECRET: secret } });
  await desk.file(desk.emma, 'Counted');
  expect((await desk.maria.get('/metrics')).status).toBe(401);
  const scrape = async () =>
    (await desk.stranger({ authorization: `Bearer ${secret}` }).get('/metrics')).html;
  expect(await scrape()).toMatch(
    /route="\/tickets\/:id",status="200"\} 1\n[^]*deskhand_database_up 1[^]*deskhand_tickets\{state="open"\} 1/,
  );
  desk.watch.before = () => Promise.reject(new Error('Gone'));
  expect(await scrape()).toContain('deskhand_database_up 0');
  desk.logged.length = 0;
});
