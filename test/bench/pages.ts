import { gzipSync } from 'node:zlib';
import { packagePath } from '../../src/platform/package.ts';
import { folderWith, peakMegabytes, RARE_WORD, scratch, start } from './desks.ts';
import { bodyOf, compared, cookieOf, timed } from './load.ts';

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

async function rates(count, technician, employee) {
  const bare = await start(scratch(), { cli: packagePath('test', 'bench', 'bare.js') });
  const reading = ({ origin, cookies = [] }, path, expected) => ({
    origin,
    headers: { cookie: cookieOf({ cookies }) },
    next: () => ({ path: path() }),
    isRight: (status, body) => status === 200 && body.includes(expected),
  });
  const _csrf = await employee.token();
  let turn = 0;
  const filing = () => {
    const description = `The printer in room ${++turn} jams on every second page, since Monday.`;
    const body = String(new URLSearchParams({ _csrf, formId: turn, description }));
    return { method: 'POST', path: '/tickets', body };
  };

  const results = await compared({
    'bare server': reading(bare, () => '/', 'floor 49'),
    list: reading(technician, () => '/console', 'Last</a>'),
    ticket: reading(technician, () => `/tickets/${1 + ((++turn * 7919) % count)}`, 'name="body"'),
    search: reading(technician, () => `/search?q=${RARE_WORD}`, `<mark>${RARE_WORD}`),
    create: {
      origin: employee.origin,
      headers: { cookie: cookieOf(employee), 'content-type': 'application/x-www-form-urlencoded' },
      next: filing,
      isRight: (status) => status === 303,
    },
  });
  await bare.stop();
  return Object.fromEntries(
    results.map(({ name, rate, share }) => [`${name}, a second`, `${rate} (${share}%)`]),
  );
}

async function times(count, technician, employee) {
  const list = (path) => timed(bodyOf(technician, path), 'name="ids"');
  const last = async (path) => list((await technician.get(path)).$('.pager a').last().attr('href'));
  const search = (visitor, words) => timed(bodyOf(visitor, `/search?q=${words}`), '<mark>');
  return {
    'common word, ms': await search(technician, 'the'),
    'the same for an employee, ms': await search(employee, 'the'),
    'common and rare word, ms': await search(technician, `the+${RARE_WORD}`),
    'last open page, ms': await last('/console'),
    'last page of all, ms': await last('/console?view=all'),
    'middle page of all, ms': await list(`/console?view=all&page=${count / 100}`),
    'most pressing first, ms': await list('/console?sort=priority'),
    'console with counts, ms': await timed(bodyOf(technician, '/console'), 'class="count"'),
  };
}

export async function pages(count) {
  const server = await start(await folderWith(count));
  const [technician, employee] = [
    await server.signIn('technician'),
    await server.signIn('employee'),
  ];
  // This has the server learn from its tickets now, and not bit by bit while it is measured.
  await technician.get('/tickets/1/similar');
  // Before filing adds thousands of tickets to the employee's own.
  const single = await times(count, technician, employee);
  const result = {
    ...(await rates(count, technician, employee)),
    ...single,
    'first load, kB': await firstLoad(technician),
    'with four saved views, ms': await withSavedViews(technician),
    'start, s': server.startSeconds.toFixed(1),
    'peak memory, MB': peakMegabytes(server),
  };
  await server.stop();
  return result;
}
