import { gzipSync } from 'node:zlib';
import autocannon from 'autocannon';
import { packagePath } from '../../src/package.ts';
import { folderWith, peakMegabytes, RARE_WORD, scratch, start } from './desks.ts';

const SECONDS = Number(process.env.BENCH_SECONDS ?? 8);

/** Requests a second at 8 connections, after a warm-up. Every response is checked. */
async function rate(origin, headers, next, isRight) {
  let wrong = 0;
  const requests = [
    {
      setupRequest: (request) => ({ ...request, ...next() }),
      onResponse: (status, body) => isRight(status, body) || wrong++,
    },
  ];
  const load = (duration) =>
    autocannon({ url: origin, connections: 8, duration, headers, requests });
  await load(SECONDS / 2);
  const result = await load(SECONDS);
  if (wrong + result.errors > 0) throw new Error(`${wrong + result.errors} responses were wrong`);
  return Math.round(result.requests.total / result.duration);
}

/** The median of seven, in milliseconds. */
export async function timed(load, expected) {
  const times = [];
  for (let count = 0; count < 7; count++) {
    const began = performance.now();
    const body = await load();
    times.push(performance.now() - began);
    if (!body.includes(expected)) throw new Error(`No "${expected}" in ${body.slice(0, 300)}`);
  }
  return Math.round(times.sort((a, b) => a - b)[3]);
}

export const cookieOf = ({ cookies }) => [...cookies].map((pair) => pair.join('=')).join('; ');
export const bodyOf = (visitor, path) => async () =>
  (await fetch(visitor.origin + path, { headers: { cookie: cookieOf(visitor) } })).text();

/** The page, what it links, and what those import. */
async function firstLoad(visitor) {
  const pending = new Set([`${visitor.origin}/console`]);
  let bytes = 0;
  for (const address of pending) {
    const { html, bytes: body } = await visitor.get(address);
    bytes += gzipSync(body).length;
    for (const [, path] of html.matchAll(/(?:src="|href="|from ')([^"'#]+\.(?:js|css|svg))/g))
      pending.add(new URL(path, address).href);
  }
  return Math.round(bytes / 100) / 10;
}

/** The built-in views are counted by a tally, and these are not. */
async function withSavedViews(visitor) {
  const page = await visitor.get('/console');
  const first = (name) => `${name}=${page.$(`#${name} option`).eq(1).attr('value')}`;
  const queries = [first('priorityId'), first('categoryId'), `tag=${RARE_WORD}`, 'view=following'];
  for (const [at, query] of queries.entries())
    await visitor.submit(`/console?${query}`, 'Save view', { name: `Saved ${at}` });
  return timed(bodyOf(visitor, '/console'), 'Saved 3');
}

export async function pages(count) {
  const folder = await folderWith(count);
  const has = (text) => (status, body) => status === 200 && body.includes(text);
  const bare = await start(scratch(), { cli: packagePath('test', 'bench', 'bare.js') });
  const yardstick = await rate(bare.origin, {}, () => ({ path: '/' }), has('floor 49'));
  await bare.stop();

  const server = await start(folder);
  const [technician, employee] = [
    await server.signIn('technician'),
    await server.signIn('employee'),
  ];
  const [asTechnician, _csrf] = [{ cookie: cookieOf(technician) }, await employee.token()];
  // This has the server learn from its tickets now, and not bit by bit while it is measured.
  await technician.get('/tickets/1/similar');
  let turn = 0;
  const filing = () => ({
    method: 'POST',
    path: '/tickets',
    body: String(
      new URLSearchParams({
        _csrf,
        formId: ++turn,
        description: `The printer in room ${turn} jams on every second page, since Monday.`,
      }),
    ),
  });
  const rates = {
    list: await rate(server.origin, asTechnician, () => ({ path: '/console' }), has('Last</a>')),
    ticket: await rate(
      server.origin,
      asTechnician,
      () => ({ path: `/tickets/${1 + ((++turn * 7919) % count)}` }),
      has('name="body"'),
    ),
    search: await rate(
      server.origin,
      asTechnician,
      () => ({ path: `/search?q=${RARE_WORD}` }),
      has(`<mark>${RARE_WORD}`),
    ),
    create: await rate(
      server.origin,
      { cookie: cookieOf(employee), 'content-type': 'application/x-www-form-urlencoded' },
      filing,
      (status) => status === 303,
    ),
  };
  const last = async (path) => (await technician.get(path)).$('.pager a').last().attr('href');
  const result = {
    'bare server, a second': yardstick,
    ...Object.fromEntries(
      Object.entries(rates).map(([name, one]) => [
        `${name}, a second`,
        `${one} (${Math.round((100 * one) / yardstick)}%)`,
      ]),
    ),
    'common word, ms': await timed(bodyOf(technician, '/search?q=the'), '<mark>'),
    'the same for an employee, ms': await timed(bodyOf(employee, '/search?q=the'), '<mark>'),
    'common word and a number, ms': await timed(
      bodyOf(technician, '/search?q=the+54321'),
      '/tickets/54321',
    ),
    'last open page, ms': await timed(bodyOf(technician, await last('/console')), '/tickets/'),
    'last page of all, ms': await timed(
      bodyOf(technician, await last('/console?view=all')),
      '/tickets/',
    ),
    'middle page of all, ms': await timed(
      bodyOf(technician, `/console?view=all&page=${count / 100}`),
      '/tickets/',
    ),
    'most pressing first, ms': await timed(
      bodyOf(technician, '/console?sort=priority'),
      '/tickets/',
    ),
    'first load, kB': await firstLoad(technician),
    'console with counts, ms': await timed(bodyOf(technician, '/console'), 'class="count"'),
    'with four saved views, ms': await withSavedViews(technician),
    'start, s': server.startSeconds.toFixed(1),
    'peak memory, MB': peakMegabytes(server),
  };
  await server.stop();
  return result;
}
