/** Tickets, knowledge and equipment. Each function returns what a test needs to find them again. */
import { png, quarters } from '../../support/pictures.ts';

const picture = (name) => png(name, quarters(8, 8));

export async function file(visitor, description, fields) {
  const page = await visitor.submit('/tickets/new', 'Add ticket', { description, ...fields });
  return `/tickets/${/number is (\d+)/.exec(page.notice)[1]}`;
}

const numberOf = (path) => path.split('/').at(-1);

export async function addTickets({ emma, eric, olga, tom }) {
  const upload = [await picture('screen.png'), new File(['строка 1\r\n'], 'журнал.txt')];
  const foreign = await file(olga, 'Принтер сломался 打印机坏了 الطابعة 🖨️', {
    categoryId: 'Hardware',
    upload,
  });
  const page = await tom.get(foreign);
  const colour = page.$('option:contains("Синий")').parent().attr('name');
  await page.press('Save changes', {
    [colour]: 'Синий',
    tags: 'vip, печать',
    minutes: '15',
    statusId: 'With the supplier',
  });

  const [merged, mergedInto] = [
    await file(eric, 'Wi-Fi drops'),
    await file(emma, 'No Wi-Fi upstairs'),
  ];
  await (await tom.submit(merged, 'Merge into it', { other: numberOf(mergedInto) })).press('Merge');
  await tom.submit(mergedInto, 'Link', { other: numberOf(foreign) });

  const outage = await file(tom, 'The file server is down');
  await tom.post(`${outage}/outage`, { publicTitle: 'Shared drives are down' });
  const problem = `/problems/${numberOf(outage)}`;
  await eric.post(`${problem}/people`);
  await tom.submit(outage, 'Send reply', { body: 'A new disk is on its way' });
  return { foreign, merged, mergedInto, problem };
}

export async function addKnowledge({ emma, eric, tom }) {
  const source = await file(emma, 'Narwhal will not start');
  const resolved = await tom.submit(source, 'Send and resolve', { body: 'Hold the button' });
  const draft = await resolved.press('Draft an article');
  const article = (await draft.press('Save', { published: 'on' })).path;
  await tom.submit(`/posts/${numberOf(article)}/edit`, 'Save', {
    body: '<p>Hold the button for ten seconds</p>',
  });
  await eric.submit(article, 'Yes');
  await eric.get('/kb?q=zeppelin');
  await eric.get('/search?q=zeppelin');

  await tom.submit('/blogs/new', 'Save', { name: 'IT news' });
  const fields = { title: 'New laptops', body: 'They come in May', published: 'on' };
  const post = await tom.submit('/blogs/1/posts/new', 'Save', fields);
  await emma.submit(post.path, 'Add comment', { body: 'Καλά νέα' });
  const album = await tom.submit('/albums/new', 'Save', { title: 'Cables' });
  await tom.post(
    `${album.path}/pictures`,
    { upload: await picture('hdmi.png') },
    { multipart: true },
  );
  return { article, post: post.path, album: album.path };
}

export async function addEquipment({ emma, eric, maria, tom }, ticket) {
  const product = await maria.submit('/shop/new', 'Save', {
    name: 'Laptop',
    price: '1299',
    needsApproval: 'on',
  });
  for (const buyer of [emma, eric]) await buyer.submit(product.path, 'Add to cart');
  const address = { street: '1 High St', postcode: 'LS1 4AP', city: 'Leeds', country: 'UK' };
  const order = await emma.submit('/cart/checkout', 'Place order', {
    ...address,
    reason: 'Mine broke',
  });
  const approval = await (await maria.get('/')).follow('Decide');
  const asset = await tom.submit('/assets/new', 'Save', { tag: 'PC-1', model: 'Spare' });
  await tom.submit(ticket, 'Add asset', { asset: 'PC-1' });
  return { order: order.path, approval: approval.path, asset: asset.path };
}
