import { expect, test } from 'vitest';
import { follow, press, textOf, useBrowser } from '../support/browser.ts';
import { mailTo, startDesk } from '../support/desk.ts';

const open = useBrowser();

test.each([true, false])(
  'from the catalogue to a laptop and a ticket about it, JavaScript: %s',
  async (javaScriptEnabled) => {
    const desk = await startDesk();
    await desk.maria.submit('/shop/new', 'Save', {
      name: 'Laptop',
      price: '999.90',
      needsApproval: 'on',
    });
    await desk.maria.submit(`/admin/people/${desk.ids.emma}`, 'Save', { lineManager: 'eric' });
    const [emma, eric, tom] = await Promise.all(
      ['emma', 'eric', 'tom'].map((login) => open(desk, login, { javaScriptEnabled })),
    );

    await follow(emma, 'Shop');
    await follow(emma, 'Laptop');
    await press(emma, 'Add to cart');
    await press(emma, 'Check out');
    const typed = {
      'What do you need it for?': 'Mine broke',
      Street: '1 High St',
      Postcode: 'AB1',
      City: 'Leeds',
      Country: 'UK',
    };
    for (const [label, text] of Object.entries(typed)) await emma.getByLabel(label).fill(text);
    await press(emma, 'Place order');
    expect(await textOf(emma)).toMatch(/Order number is 1.*999.90.*Waiting for Eric Dahl/);

    await eric.goto(/Approve or decline: (\S+)/.exec(mailTo(await desk.mail(), 'eric')[0].text)[1]);
    await press(eric, 'Approve');

    await follow(tom, 'Unassigned');
    await follow(tom, 'Order: Laptop');
    await follow(tom, 'Hand it out');
    await tom.getByLabel('Asset tag').fill('PC-0412');
    await press(tom, 'Hand out');

    await emma.reload();
    expect(await textOf(emma)).toContain('Delivered');
    await follow(emma, 'Add a ticket');
    await emma.getByLabel('What is the problem?').fill('The lid creaks');
    await emma.getByLabel('Which equipment').selectOption('Laptop (PC-0412)');
    await press(emma, 'Add ticket');
    await follow(emma, 'PC-0412');
    expect(await textOf(emma)).toMatch(/Emma Clarke.*The lid creaks.*Order: Laptop/);
  },
);
