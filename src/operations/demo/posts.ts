import { savePost } from '../../knowledge/publishing/posts.ts';
import { blogSave } from '../../knowledge/publishing/procedures.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';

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

export async function addPosts(services: Services, author: Person) {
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
    max: 1,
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
