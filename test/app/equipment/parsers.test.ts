import { expect, test } from 'vitest';
import { assetForm } from '../../../src/equipment/assets/assets.ts';
import { quantityField } from '../../../src/equipment/shop/cart.ts';
import { handOutForm } from '../../../src/equipment/shop/orders.ts';
import { settingsForm } from '../../../src/equipment/shop/settings.ts';
import { Money } from '../../../src/platform/util/money.ts';
import { parse } from '../../../src/platform/web/forms.ts';

const threshold = (currency, typed) =>
  parse(settingsForm(new Money(currency)), { threshold: typed }).threshold;

test.each([
  ['USD', '', null],
  ['USD', '0', 0],
  ['USD', ' 12.5 ', 1250],
  ['USD', '0,07', 7],
  ['USD', '$1,299.00', 129_900],
  ['USD', '1,000,000', 100_000_000],
  ['USD', '20000000', 2_000_000_000],
  ['EUR', '€ 3,50', 350],
  ['JPY', '1,299', 1299],
  ['KWD', '1.299', 1299],
])('in %s, the amount %j is %j', (currency, typed, minor) => {
  expect(threshold(currency, typed)).toBe(minor);
});

test.each([
  ['USD', '1,299'],
  ['USD', '1.299'],
  ['USD', '1.299,00'],
  ['USD', '20000000.01'],
  ['USD', '-1'],
  ['USD', '1e3'],
  ['USD', '$'],
  ['USD', '€5'],
  ['JPY', '1.5'],
])('in %s, the amount %j is refused', (currency, typed) => {
  expect(() => threshold(currency, typed)).toThrow('Enter the amount like');
});

test.each([
  ['0', 0],
  [' 7 ', 7],
  ['099', 99],
])('the quantity %j is %j', (typed, quantity) =>
  expect(parse(quantityField, typed)).toBe(quantity),
);

test.each(['', '100', '-1', '1.5', '1e1', '0x1', '1 2', 'two'])(
  'the quantity %j is refused',
  (typed) => {
    expect(() => parse(quantityField, typed)).toThrow('up to 99 of a product, in whole numbers');
  },
);

test.each([
  [{ tag: ' ' }, 'Enter a tag'],
  [{ tag: 'x'.repeat(61) }, 'Tag must be 60 characters or fewer; it has 61'],
  [{ state: 'Lost' }, 'The state is one of stock, use, repair, lost, retired'],
  [{ warrantyEnd: '2031-02-29' }, 'Warranty end must be a date'],
  [{ locationId: '0' }, 'Choose a location from the list'],
])('an asset with %j is refused', (typed, problem) => {
  expect(() => parse(assetForm, { tag: 'A-1', ...typed })).toThrow(problem);
});

test.each([undefined, 'x', '0.5', ['0', '1']])(
  'handing out after %j pieces is refused',
  (handed) => {
    expect(() => parse(handOutForm, { productId: '1', handed })).toThrow(/^Reload the order$/);
  },
);
