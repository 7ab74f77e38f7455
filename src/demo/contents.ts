/** What a desk holds besides tickets: articles, a blog, a shop, and assets. */
import { saveAsset } from '../assets/assets.ts';
import { found } from '../errors.ts';
import { addFile, attachFiles } from '../files/files.ts';
import { loadLists } from '../lists/lists.ts';
import { Money } from '../money.ts';
import type { Person } from '../people/procedures.ts';
import { savePost } from '../publishing/posts.ts';
import { blogSave } from '../publishing/procedures.ts';
import { changingSetup, type Services } from '../services.ts';
import { productSave, type Kind } from '../shop/procedures.ts';
import { caseless, folded } from '../text.ts';

const ARTICLES = [
  [
    'Accounts',
    'Reset your password',
    'Press Ctrl+Alt+Del and choose Change a password.',
    'Lock the screen and unlock it with the new one.',
    'Enter it on your phone too, or the phone will lock your account.',
  ],
  [
    'Network',
    'Connect to the VPN from home',
    'Check that a public web page opens.',
    'Open the VPN client and choose Company.',
    'Approve the prompt on your phone within a minute.',
  ],
  [
    'Printing',
    'Clear a paper jam in the printer',
    'Open the door that the display points to.',
    'Pull the sheet out slowly, the way that it was travelling.',
    'Close the door, and the job carries on.',
  ],
] as const;

/** Name, category, kind, price, description, and an outline to draw as its picture. */
const PRODUCTS: [string, number, Kind, number, string, string][] = [
  [
    'Laptop, 14 inch',
    0,
    'hardware',
    1149,
    '16 GB of memory, a 512 GB disk and a day’s battery. It comes set up for you.',
    'M5 6h14v9H5zM2.5 18h19',
  ],
  [
    'Monitor, 27 inch',
    1,
    'hardware',
    279,
    'One USB-C cable carries the picture and charges your laptop.',
    'M3 5h18v11H3zM12 16v3M8 19h8',
  ],
  [
    'Headset',
    1,
    'hardware',
    89,
    'Wireless, with a microphone that leaves out the office.',
    'M5 17v-5a7 7 0 0 1 14 0v5M5 13h3v6H5zM16 13h3v6h-3z',
  ],
  [
    'Diagram editor',
    2,
    'software',
    120,
    'A licence for one year.',
    'M4 5h6v5H4zM14 14h6v5h-6zM7 10v6.5h7',
  ],
];

async function drawing(outline: string): Promise<Buffer[]> {
  const { default: sharp } = await import('sharp');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="600" viewBox="-8 -3 40 30">
    <rect x="-8" y="-3" width="40" height="30" fill="#e4ecfb"/>
    <path d="${outline}" fill="none" stroke="#2a4fb8" stroke-linejoin="round" stroke-linecap="round"/></svg>`;
  return [await sharp(Buffer.from(svg)).png().toBuffer()];
}

async function addPosts(services: Services, author: Person) {
  const common = { version: 0, staffOnly: false, publishedAt: services.now(), reviewAt: null };
  for (const [category, title, ...steps] of ARTICLES) {
    await savePost(services, author, {
      ...common,
      blogId: null,
      category,
      title,
      body: `<ol>${steps.map((step) => `<li>${step}</li>`).join('')}</ol>`,
    });
  }
  const news = {
    name: 'IT news',
    description: 'What is changing, and when',
    ownerId: author.id,
    moderated: false,
  };
  const { blog } = await services.db.call(blogSave, {
    ...news,
    nameKey: caseless(news.name),
    most: 1,
  });
  const body =
    '<p>The second floor gets new access points on Friday evening. On Monday, connect as you always do.</p>';
  await savePost(services, author, {
    ...common,
    blogId: blog.id,
    category: 'Network',
    title: 'Faster Wi-Fi upstairs',
    body,
  });
}

async function addProducts(services: Services, manager: Person): Promise<void> {
  const shelves = (await loadLists(services)).all('shelf');
  const unit = 10 ** new Money(services.config.CURRENCY).digits;

  for (const [name, shelf, kind, price, description, outline] of PRODUCTS) {
    const picture = await addFile(services, manager.id, `${name}.png`, await drawing(outline));
    const details = {
      name,
      kind,
      description,
      categoryId: found(shelves[shelf]).id,
      price: price * unit,
      needsApproval: price > 500,
    };
    await changingSetup(services, async (tx) => {
      const { product } = await tx.call(productSave, {
        ...details,
        searchKey: folded(`${name} ${description}`),
        newPicture: false,
      });
      await attachFiles(tx, manager.id, [picture.id], 'product', product.id);
    });
  }
}

export async function addContents(services: Services, people: Person[]): Promise<void> {
  const [manager, technician] = ['manager', 'technician'].map((role) =>
    found(people.find(({ login }) => login === role)),
  ) as [Person, Person];
  await addPosts(services, technician);
  for (const [at, { id, locationId }] of people.entries()) {
    const details = {
      tag: `PC-0${400 + at}`,
      type: 'Computers',
      model: 'Laptop, 13 inch',
      serial: `PF${7_310_042 + at * 913}`,
      warrantyEnd: '',
    };
    await saveAsset(services, technician, { ...details, holderId: id, locationId, state: 'use' });
  }
  await addProducts(services, manager);
}
