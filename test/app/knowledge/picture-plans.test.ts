/** Edits are folded into one pass. That must give what making them one after another would. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { afterAll, expect, test } from 'vitest';
import { result } from '../../../src/knowledge/pictures/drawing.ts';
import { letteringsOf } from '../../../src/knowledge/pictures/lettering.ts';
import { planOf } from '../../../src/knowledge/pictures/plan.ts';
import { look, quarters } from '../../support/pictures.ts';

const folder = mkdtempSync(join(tmpdir(), 'deskhand-plans-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function drawn(image, edits) {
  const path = join(folder, 'picture');
  const { width, height } = await image.png().toFile(path);
  const plan = planOf({ width, height }, edits);
  return (await result({ path, format: 'png' }, plan, await letteringsOf(plan))).bytes;
}

const transposed = (rows) => rows[0].map((_, x) => rows.map((row) => row[x]));
const mirrored = (rows) => rows.map((row) => row.toReversed());
const TURNS = {
  right: (rows) => mirrored(transposed(rows)),
  left: (rows) => transposed(rows).toReversed(),
  half: (rows) => mirrored(rows).toReversed(),
  mirror: mirrored,
  upend: (rows) => rows.toReversed(),
  transpose: transposed,
  transverse: (rows) => mirrored(transposed(rows)).toReversed(),
};

test('turns, crops and black-outs in any order are exact', async () => {
  const start = Array.from({ length: 12 }, (_, y) =>
    Array.from({ length: 17 }, (_, x) => 1 + 17 * y + x),
  );
  const image = () =>
    sharp(Buffer.from(start.flat()), { raw: { width: 17, height: 12, channels: 1 } });
  const step = fc.tuple(
    fc.constantFrom('crop', 'crop', 'blackout', 'blackout', 'blackout', ...Object.keys(TURNS)),
    ...Array(4).fill(fc.nat(99)),
  );
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 8, size: 'max' }),
    async (steps) => {
      let rows = start;
      const edits = steps.map(([tool, a, b, c, d]) => {
        if (tool in TURNS) {
          rows = TURNS[tool](rows);
          return { tool: 'turn', turn: tool };
        }
        const [x, y] = [a % Math.ceil(rows[0].length / 3), b % Math.ceil(rows.length / 3)];
        const [toX, toY] = [x + 1 + (c % 20), y + 1 + (d % 15)];
        const covered = (across, down) => across >= x && across < toX && down >= y && down < toY;
        rows =
          tool === 'crop'
            ? rows.slice(y, toY).map((row) => row.slice(x, toX))
            : rows.map((row, down) =>
                row.map((value, across) => (covered(across, down) ? 0 : value)),
              );
        return { tool, x, y, toX, toY };
      });
      const made = sharp(await drawn(image(), edits)).extractChannel(0);
      const { data, info } = await made.raw().toBuffer({ resolveWithObject: true });
      expect([info.width, [...data]]).toEqual([rows[0].length, rows.flat()]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each([
  ['16 bits', (image) => image.toColourspace('rgb16').png(), 'png'],
  ['CMYK', (image) => image.toColourspace('cmyk').jpeg(), 'jpeg'],
  [
    'black and white',
    (image) => image.toColourspace('b-w').tiff({ compression: 'ccittfax4', bitdepth: 1 }),
    'tiff',
  ],
  ['a turned scan', (image) => image.rotate(270).withMetadata({ orientation: 6 }).tiff(), 'tiff'],
])('marks keep their colours and places on %s', async (_, saved, format) => {
  const path = join(folder, 'other');
  await saved(quarters()).toFile(path);
  const plan = planOf({ width: 200, height: 100 }, [
    { tool: 'crop', x: 100, y: 50, toX: 200, toY: 100 },
    { tool: 'blackout', x: 0, y: 0, toX: 20, toY: 20 },
    { tool: 'rectangle', x: 50, y: 10, toX: 90, toY: 40, colour: '#0000ff' },
  ]);
  const { size, at } = await look((await result({ path, format }, plan, [])).bytes);
  expect([size, at(9, 9), at(70, 25)]).toEqual(['100×50', 'K', 'W']);
  expect(at(70, 9)).toBe('B');
});

test('nothing of what was blacked out is smeared past its edge by resizing', async () => {
  const edits = [
    { tool: 'blackout', x: 101, y: 103, toX: 205, toY: 157 },
    { tool: 'turn', turn: 'left' },
    { tool: 'resize', width: 111 },
  ];
  const [one, other] = ['#000', '#fff'].map((background) =>
    sharp({ create: { width: 400, height: 300, channels: 3, background: '#888' } }).composite([
      {
        input: { create: { width: 104, height: 54, channels: 3, background } },
        left: 101,
        top: 103,
      },
    ]),
  );
  expect((await drawn(one, edits)).equals(await drawn(other, edits))).toBe(true);
});

test.each(Object.keys(TURNS))(
  'marks follow the picture through resizing, %s and a crop',
  async (turn) => {
    const colour = '#000000';
    const marks = [
      { tool: 'text', words: 'Fly', font: 'bold', size: 70, x: 20, y: 10, colour },
      { tool: 'arrow', x: 300, y: 30, toX: 380, toY: 180, colour },
      { tool: 'rectangle', x: 40, y: 120, toX: 250, toY: 170, colour },
    ];
    const later = [
      { tool: 'resize', width: 300 },
      { tool: 'turn', turn },
      { tool: 'crop', x: 30, y: 30, toX: 290, toY: 290 },
    ];
    const folded = await look(await drawn(quarters(400, 200), [...marks, ...later]));
    const stepwise = await look(await drawn(sharp(await drawn(quarters(400, 200), marks)), later));
    const [width, height] = stepwise.size.split('×').map(Number);
    const inked = [...Array(width * height).keys()]
      .map((n) => [n % width, n / width])
      .filter(([x, y]) => stepwise.at(x, y) === 'K');
    expect([folded.size, inked.length > 1000]).toEqual([stepwise.size, true]);
    expect(inked.filter(([x, y]) => folded.at(x, y) === 'K').length / inked.length).toBeGreaterThan(
      0.85,
    );
  },
);
