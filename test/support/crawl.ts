/** The kind of page at an address: `/tickets/7?page=2` and `/tickets/9?page=3` are one kind. */
export function kindOf(address) {
  const { pathname, searchParams } = new URL(address, 'http://127.0.0.1');
  return `${pathname.replace(/\d+/g, 'N')}?${[...searchParams.keys()].sort()}`;
}

/** Follows every link from the given pages, and returns the first page of each kind. */
export async function crawl(visitor, starts, kind = kindOf) {
  const pages = new Map();
  const pending = [...starts];
  while (pending.length > 0) {
    const address = pending.shift();
    if (pages.has(kind(address))) continue;
    const page = await visitor.get(address);
    pages.set(kind(address), page);
    pending.push(
      ...page
        .$('a[href^="/"]:not([download])')
        .toArray()
        .map((link) => link.attribs.href.split('#')[0]),
    );
  }
  return [...pages.values()].filter((page) => page.headers.get('content-type').includes('html'));
}
