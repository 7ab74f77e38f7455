import { crawl } from './crawl.ts';
import { EXPECTED } from './expected-access.ts';
import { freePort } from './program.ts';
import { addressFor } from './subjects.ts';

/** Makes one of everything, and returns the addresses of their pages. */
export async function furnish(desk) {
  const patterns = EXPECTED.flatMap(({ route, allowed }) =>
    route.startsWith('GET') && allowed.includes('maria') ? [route.slice(4)] : [],
  );
  const addresses = [];
  for (const pattern of patterns.filter((one) => !/connect$|\.csv$/.test(one)))
    addresses.push(await addressFor(desk, pattern));
  await desk.maria.post(`/cart/${(await addressFor(desk, '/shop/:id')).split('/')[2]}`, {
    quantity: '1',
  });
  return addresses;
}

/** One of each kind of form that the pages post, with the values that it starts with. */
export async function formsOf(visitor, addresses) {
  const forms = new Map();
  // Saving a mailbox tries its server, which must be nowhere but here.
  const fixed = { host: '127.0.0.1', port: String(await freePort()) };
  for (const { $ } of await crawl(visitor, addresses)) {
    for (const form of $('form[method=post]').toArray()) {
      const values = Object.fromEntries(
        $(form)
          .serializeArray()
          .map(({ name, value }) => [name, fixed[name] ?? value]),
      );
      const named = (selector) =>
        $(form)
          .find(selector)
          .toArray()
          .map(({ attribs }) => attribs.name)
          .filter((name) => name && !(name in fixed) && !name.startsWith('_'));
      const buttons = $(form)
        .find('button[formaction]')
        .toArray()
        .map(({ attribs }) => attribs.formaction);
      for (const action of [form.attribs.action, ...buttons].filter(
        (one) => !/logout|removal|cancellation/.test(one),
      )) {
        const kind = action.replace(/\d+/g, 'N');
        const texts = named('textarea, input[type=text]:not([readonly], [data-people])');
        if (!forms.has(kind))
          forms.set(kind, { kind, action, values, texts, names: [...new Set(named('[name]'))] });
      }
    }
  }
  return [...forms.values()];
}
