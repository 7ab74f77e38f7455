import { describe, expect, test } from 'vitest';
import { numberOf, useDesk } from '../../support/desk.ts';

const desk = useDesk();
const add = (visitor, fields) => visitor.submit('/tickets/new', 'Add ticket', fields);

describe('the add-ticket form', () => {
  test('is filled from the profile, so that the problem is enough', async () => {
    const form = await desk.emma.get('/tickets/new');
    const names = ['userLogin', 'firstName', 'lastName', 'email', 'locationId', 'categoryId'];
    expect(names.map((name) => form.value(name))).toEqual([
      'emma',
      'Emma',
      'Clarke',
      'emma@example.com',
      'Main office',
      'General',
    ]);

    const ticket = await form.press('Add ticket', {
      description: 'Hello team,\n\nMy mouse is dead.\nThanks',
    });
    expect(ticket.notice).toBe(`Ticket added. Ticket number is ${ticket.id}`);
    expect(ticket.all('h1')).toEqual(['My mouse is dead.']);
    expect((await desk.emma.get(ticket.path)).notice).toBe('');
  });

  test('trims values, and remembers a phone number without telling colleagues', async () => {
    const ticket = await add(desk.eric, {
      subject: '  Spaces  ',
      description: '  padded \n',
      phone: ' 555 0100 ',
    });
    expect(ticket.$('h1').text()).toBe('Spaces');
    expect(ticket.$('.message .text').text()).toBe('padded');
    expect((await desk.eric.get('/tickets/new')).value('phone')).toBe('555 0100');
    for (const path of ['/people', `/people/${desk.ids.eric}`]) {
      const { text } = await desk.emma.get(path);
      expect([text.includes('Eric Dahl'), text.includes('555 0100')]).toEqual([true, false]);
    }
  });

  test('keeps text as typed, and links its addresses', async () => {
    const description =
      '  if (a < b) {\n\t<b>*bold*</b> \\\\server\\share 😀\n  }\nSee (https://example.com/a_(b)?x=1&y=2).';
    const ticket = await add(desk.emma, { description });
    expect(ticket.$('.message .text').text()).toBe(description);
    expect(ticket.$('.message .text a').attr('href')).toBe('https://example.com/a_(b)?x=1&y=2');
    expect(ticket.$('.message .text b')).toHaveLength(0);
  });

  test('stores the longest description whole', async () => {
    const description = '長'.repeat(100_000);
    expect((await add(desk.emma, { description })).$('.message .text').text()).toBe(description);
  });

  test('comes back with everything typed, and each error at its field', async () => {
    const description = `\n${'x'.repeat(100_001)}`;
    const page = await add(desk.emma, {
      description,
      email: 'nope',
      subject: 'Keep "me"',
      categoryId: 'Network',
    });
    expect(page.status).toBe(422);
    expect(page.errors).toEqual([
      'Description must be 100,000 characters or fewer; it has 100,001',
      'Enter an email address like name@example.com',
    ]);
    expect(page.all('#email-error')).toEqual([page.errors[1]]);
    expect(['description', 'subject', 'categoryId'].map((name) => page.value(name))).toEqual([
      description,
      'Keep "me"',
      'Network',
    ]);
    const cleared = await page.follow('Cancel');
    expect([cleared.value('description'), cleared.value('subject')]).toEqual(['', '']);
  });

  test('refuses an empty problem, and an item from another list', async () => {
    expect((await add(desk.emma, { description: ' \n ' })).errors).toEqual([
      'Describe the problem',
    ]);
    const urgent = await desk.itemId('Urgent');
    expect((await add(desk.emma, { description: 'x', categoryId: urgent })).errors).toEqual([
      'Choose a category from the list',
    ]);
    expect((await add(desk.emma, { description: 'x', locationId: urgent })).errors).toEqual([
      'Choose a location from the list',
    ]);
  });

  test('makes one ticket when sent many times at once, and another for other words', async () => {
    const form = await desk.emma.get('/tickets/new');
    const pages = await Promise.all(
      [1, 2, 3, 4].map(() => form.press('Add ticket', { description: 'Twice' })),
    );
    expect(new Set(pages.map(({ id }) => id)).size).toBe(1);
    expect(
      (await desk.emma.get('/my')).all('.rows a').filter((text) => text === 'Twice'),
    ).toHaveLength(1);
    expect((await form.press('Add ticket', { description: 'Something else' })).id).not.toBe(
      pages[0].id,
    );
  });
});

describe('filing for someone else', () => {
  test('uses that person’s details, not the technician’s', async () => {
    const path = await desk.file(desk.tom, 'Phoned in', { userLogin: ' ERIC ' });
    const ticket = await desk.eric.get(path);
    expect(ticket.all('.facts dd')).toEqual(
      expect.arrayContaining(['Eric Dahl', 'eric@example.com']),
    );
    expect(ticket.text).toContain('Tom Okafor for Eric Dahl');
  });

  test('can fill the details in first, keeping the description', async () => {
    const page = await desk.tom.submit('/tickets/new', 'Fill in their details', {
      userLogin: 'emma',
      description: 'Half',
    });
    expect([page.value('firstName'), page.value('description')]).toEqual(['Emma', 'Half']);
  });

  test('into another queue tells the number, and shows nothing', async () => {
    const path = await desk.file(desk.tom, 'Door', { userLogin: 'eric', categoryId: 'Facilities' });
    expect(numberOf(path)).toBeGreaterThan(0);
    expect((await desk.tom.get(path)).status).toBe(404);
  });

  test('names an unknown login, and is not for employees', async () => {
    expect((await add(desk.tom, { description: 'x', userLogin: 'ghost' })).errors).toEqual([
      'Nobody has the login “ghost”',
    ]);
    for (const userLogin of ['eric', 'ghost']) {
      expect((await add(desk.emma, { description: 'x', userLogin })).errors).toEqual([
        'You can only file tickets for yourself',
      ]);
    }
  });
});
