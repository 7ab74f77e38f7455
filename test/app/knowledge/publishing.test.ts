import { describe, expect, test } from 'vitest';
import { DAY } from '../../../src/platform/util/time.ts';
import { useDesk } from '../../support/desk.ts';
import { png } from '../../support/pictures.ts';
import { brief } from '../../support/writing.ts';

const desk = useDesk({ at: '2031-05-20T10:00Z', env: { SESSION_HOURS: '2000' } });
const write = (fields) => desk.tom.submit('/kb/new', 'Save', fields);
const found = async (visitor, q) => (await visitor.get(`/search?q=${q}`)).all('.hits a');

describe('articles', () => {
  test('are cleaned of scripts, remote pictures and Word’s padding', async () => {
    const word =
      '<html><head><style>p{}</style></head><h1>Head</h1><p class=MsoNormal style="x"><b><span lang=EN>Bold</span></b>&nbsp;text<o:p></o:p></p><p>&nbsp;</p>';
    const hostile =
      '<p onclick="x()"><a href="javascript:x()">a</a><script>x()</script><img src="https://elsewhere.example/files/1"><iframe></iframe></p>';
    const page = await write({ title: 'Pasted', body: word + hostile });
    expect(page.$('.prose').html()).toBe(
      '<h2 dir="auto">Head</h2><p dir="auto"><strong>Bold</strong> text</p><p dir="auto">a<a href="https://elsewhere.example/files/1" rel="noopener noreferrer nofollow">[Picture not shown]</a></p>',
    );
  });

  test.each([
    ['one\ntwo\n \n  three', '<p>one<br>two</p><p>  three</p>'],
    ['a < b & <b>c</b>', '<p>a &lt; b &amp; &lt;b&gt;c&lt;/b&gt;</p>'],
    ['<3 you', '<p>&lt;3 you</p>'],
    ['<b>never closed', '<p><strong>never closed</strong></p>'],
    ['<h1>A</h1><h6>B</h6>', '<h2>A</h2><h3>B</h3>'],
    ['<table><tr><td>a<tr><td>b', '<table><tr><td>a</td></tr><tr><td>b</td></tr></table>'],
  ])('take %j from a program as %j', async (body, html) => {
    const page = await desk.tom.post('/kb', { title: 'Sent', body });
    expect(brief(page.$('.prose').html()).replace(/<\/?div.*?>/g, '')).toBe(html);
  });

  test('for technicians, and drafts, are hidden from employees with their pictures and words', async () => {
    for (const [title, fields] of [
      ['Internal', { staffOnly: 'on' }],
      ['Unfinished', { published: [] }],
    ]) {
      const page = await write({
        title,
        body: 'walrus < 3',
        category: title,
        upload: await png(),
        ...fields,
      });
      const picture = page.$('.prose img').attr('src');
      const statuses = (visitor) =>
        Promise.all([page.path, picture].map(async (path) => (await visitor.get(path)).status));
      expect([await statuses(desk.oscar), await statuses(desk.emma)]).toEqual([
        [200, 200],
        [404, 404],
      ]);
      expect((await desk.emma.get('/kb')).text).not.toContain(title);
    }
    expect([await found(desk.tom, 'walrus'), await found(desk.emma, 'walrus')]).toEqual([
      ['Unfinished', 'Internal'],
      [],
    ]);
  });

  test('keep revisions, and two editors don’t overwrite each other unawares', async () => {
    const page = await write({ title: 'Shared', body: 'First', reviewOn: '2031-05-01' });
    const [mine, theirs] = [
      await page.follow('Edit'),
      await desk.tina.get(`/posts/${page.id}/edit`),
    ];
    await theirs.press('Save', { body: 'Second' });
    const refused = await mine.press('Save', { body: 'Third' });
    expect([refused.errors[0], refused.value('body')]).toEqual([
      expect.stringContaining('Someone else saved'),
      'Third',
    ]);
    expect((await refused.press('Save')).text).toMatch(/Due for review Third/);
    const restored = await (
      await (await mine.follow('Revisions')).follow('Revision 2')
    ).press('Restore this revision');
    expect([restored.all('.prose')[0], await found(desk.emma, 'third')]).toEqual(['Second', []]);
  });

  test('count one vote for each reader', async () => {
    const { path } = await write({ title: 'Voted', body: 'x' });
    for (const [visitor, answer] of [
      [desk.emma, 'No'],
      [desk.emma, 'Yes'],
      [desk.eric, 'No'],
    ])
      await visitor.submit(path, answer);
    expect((await desk.tom.get(path)).text).toContain('It helped 1 of 2');
  });

  test('come from a resolved ticket without its notes, and go into a reply once published', async () => {
    const ticket = await desk.file(desk.emma, 'Narwhal will not start');
    await desk.tom.submit(ticket, 'Add note', { kind: 'note', body: 'Secret cause' });
    const draft = await (
      await desk.tom.submit(ticket, 'Send and resolve', { body: 'Hold the button' })
    ).press('Draft an article');
    expect(brief(draft.value('bodyHtml'))).toBe(
      '<h2>Problem</h2><p>Narwhal will not start</p><h2>Solution</h2><p>Hold the button</p>',
    );

    const insert = () =>
      desk.tom.submit(ticket, 'Find and insert', { article: 'narwhal', body: 'See:' });
    expect((await insert()).errors[0]).toContain('not for employees');
    await draft.press('Save', { published: 'on' });
    expect((await insert()).value('body')).toMatch(
      /^See:\n\nNarwhal[^]*Hold the button\n\nhttp.*\/kb\/\d+$/,
    );
  });
});

describe('blogs', () => {
  test('are started by the roles that managers choose', async () => {
    expect((await desk.emma.get('/blogs/new')).status).toBe(403);
    await desk.maria.submit('/blogs', 'Save', { roles: ['employee'] });
    await desk.emma.submit('/blogs/new', 'Save', { name: 'Finance notes', moderated: 'on' });
    expect([
      (await desk.emma.get('/blogs/mine')).all('.rows a'),
      (await desk.tom.get('/blogs/new')).status,
    ]).toEqual([['Finance notes'], 403]);
  });

  test('open on the newest post, filter, and hide what is not yet published', async () => {
    const posts = {
      April: { publishOn: '2031-04-02', category: 'Tax' },
      May: { publishOn: '2031-05-03', category: 'tax' },
      Today: {},
      Tomorrow: { publishOn: '2031-05-21' },
      Draft: { published: [] },
    };
    for (const [title, fields] of Object.entries(posts))
      await desk.emma.submit('/blogs/1/posts/new', 'Save', { title, body: 'Ledger', ...fields });
    const listed = (page) => page.all('aside .rows a');
    const blog = await desk.eric.get('/blogs/1');
    expect([blog.all('article h2'), listed(blog), await found(desk.eric, 'ledger')]).toEqual([
      ['Today'],
      ['Today', 'May', 'April'],
      ['Today', 'May', 'April'],
    ]);
    expect([
      listed(await blog.follow('Tax 2')),
      listed(await (await blog.follow('Earlier')).follow('2')),
    ]).toEqual([['May', 'April'], ['April']]);
    expect((await desk.eric.get('/blogs')).text).toContain('3 posts');
    desk.advance(DAY);
    expect([
      (await desk.eric.get('/blogs')).text,
      (await desk.eric.get('/blogs/1')).all('article h2'),
    ]).toEqual([expect.stringContaining('4 posts'), ['Tomorrow']]);
  });

  test('have comments that the owner moderates, and counts that follow', async () => {
    const form = await desk.eric.get('/blogs/1');
    const [{ path }] = await Promise.all(
      [1, 2].map(() => form.press('Add comment', { body: '<b>Nice</b>' })),
    );
    const seen = async () => (await desk.tom.get(path)).all('#comments, .message .text');
    expect(await seen()).toEqual(['0 comments']);
    await desk.emma.submit(path, 'Show');
    expect(await seen()).toEqual(['1 comment', '<b>Nice</b>']);
    await desk.maria.submit(path, 'Yes, delete');
    expect(await seen()).toEqual(['0 comments']);
    await desk.emma.submit('/blogs/1/edit', 'Yes, delete this blog');
    expect(await found(desk.eric, 'ledger')).toEqual([]);
  });
});
