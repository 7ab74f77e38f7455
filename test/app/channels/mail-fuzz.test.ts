/** The readers of mail's formats, on damaged input. `FUZZ_SEED` and `FUZZ_RUNS` try other input. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answersIn } from '../../../src/channels/inbound/quoted-answers.ts';
import { readMail } from '../../../src/channels/inbound/reading.ts';
import { meetingsIn } from '../../../src/channels/mime/calendar.ts';
import { allParts, partsOf } from '../../../src/channels/mime/parts.ts';
import { rtfAsHtml } from '../../../src/channels/mime/rtf.ts';
import { tnefMessage } from '../../../src/channels/mime/tnef.ts';
import { written } from '../../../src/channels/mime/writing.ts';
import { entity, invitation, mailOf, smime, winmail } from '../../support/mail-formats.ts';
import { sampleMail } from '../../support/mail.ts';

const RUNS = {
  seed: Number(process.env.FUZZ_SEED ?? 16),
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
};
const holds = (arbitrary, check) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (one) => void (await check(one))),
    RUNS,
  );

/** With some bytes overwritten, and perhaps cut short. */
const damaged = (sound) =>
  fc
    .tuple(
      fc.array(
        fc.tuple(fc.nat(sound.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 10, 255))),
        { maxLength: 6 },
      ),
      fc.option(fc.nat(sound.length), { freq: 2 }),
    )
    .map(([changes, length]) => {
      const bytes = Buffer.from(sound);
      for (const [at, byte] of changes) bytes[at] = byte;
      return bytes.subarray(0, length ?? undefined);
    });

/** Numbered words among these pieces. */
const strewn = (...pieces) =>
  fc
    .array(fc.constantFrom(undefined, undefined, ...pieces), { maxLength: 40, size: 'max' })
    .map((chosen) => chosen.map((piece, at) => piece ?? ` w${at}w `).join(''));
const wordsIn = (text) => (text.match(/w\d+w/g) ?? []).sort();

const PACKED = winmail({
  rtf: String.raw`{\rtf1 \b Hello\par}`,
  files: [{ filename: 'a.txt', content: 'abc', cid: 'a' }],
}).content;

test('a damaged winmail.dat is read as far as it goes, and can be written out', () =>
  holds(damaged(PACKED), (bytes) => expect(written(tnefMessage(bytes)).length).toBeGreaterThan(0)));

test.each([
  ['winmail.dat', PACKED],
  ['smime.p7m', smime(Buffer.from(entity(['Content-Type: text/html', '<b>Hello</b>'])))],
  [
    'a.ics',
    Buffer.from(invitation('DTSTART:20310701T100000Z', 'DTEND;TZID=Europe/Oslo:20310701T140000')),
  ],
])('a damaged %s costs a mail none of its own text', (name, sound) =>
  holds(damaged(sound), async (bytes) => {
    const parts = [
      ['Content-Type: text/plain', 'w1w'],
      [`Content-Type: application/octet-stream; name=${name}`, bytes],
    ];
    const { text, quoted } = await readMail(mailOf(['Content-Type: multipart/mixed', parts]));
    expect(text + quoted).toContain('w1w');
  }),
);

test('a damaged invitation has a real time, or none', () =>
  holds(damaged(Buffer.from(invitation('DTSTART:20310701T100000Z', 'DURATION:PT1H'))), (bytes) =>
    expect(meetingsIn(String(bytes)).filter(({ start }) => Number.isNaN(Number(start)))).toEqual(
      [],
    ),
  ));

test('a damaged mail gives text that can be stored, and keeps its parts when written anew', () =>
  holds(damaged(sampleMail('logos')), async (bytes) => {
    const { text = '', html, subject } = (await readMail(bytes)) ?? {};
    const all = `${text}${html}${subject}`;
    expect([all.isWellFormed(), all.includes('\0')]).toEqual([true, false]);
    const contents = (root) =>
      allParts(root).flatMap(({ children, content }) =>
        children.length ? [] : content.toString('latin1').trim(),
      );
    const parts = await partsOf(bytes);
    expect(contents(await partsOf(written(parts)))).toEqual(contents(parts));
  }));

test('rich text loses no word, and makes no tag of its own text', () =>
  holds(
    strewn(
      '{',
      '}',
      '\\par ',
      '\\cell ',
      '\\row ',
      '\\intbl ',
      '\\pard ',
      '\\b ',
      '\\nestcell ',
      "\\'e4",
      '\\u-3?',
      '<script>',
      '\\fldrslt ',
    ),
    (rtf) => {
      const html = rtfAsHtml(Buffer.from(rtf));
      expect([wordsIn(html), html.includes('<script')]).toEqual([wordsIn(rtf), false]);
    },
  ));

test('each word of formatted mail is in its text or in its quote, once', () =>
  holds(
    strewn(
      ...'<blockquote> </blockquote> <p> <br> <div> </div> <hr> <table> <tr> <td> </table> <ul> <li> <pre> <b> <img>'.split(
        ' ',
      ),
      '<p>On 3 March 2031 10:00, Ann wrote:</p>',
      '<br>From: a@example.com<br>Sent: 10:00<br>To: b<br>',
      '<br>&gt; ',
    ),
    async (html) => {
      const { text, quoted } = await readMail(
        mailOf(['Content-Type: text/html', html], 'Re: Help'),
      );
      expect(wordsIn(text + quoted)).toEqual(wordsIn(html));
    },
  ));

test('a word that is typed into a quote is found, however the quote was wrapped', () =>
  holds(
    fc.tuple(
      fc.array(fc.constantFrom(' ', ' ', '\n> ', '\n'), { minLength: 3, maxLength: 30 }),
      fc.nat(),
    ),
    ([gaps, place]) => {
      const known = {
        texts: [gaps.map((_, at) => `w${at}w`).join(' ')],
        wording: [],
        host: 'desk',
      };
      const quote = (typed) =>
        gaps.map((gap, at) => `w${at}w${at === place % gaps.length ? typed : ''}${gap}`).join('');
      expect([answersIn(quote(''), known), answersIn(quote(' QX1'), known)]).toEqual([
        '',
        expect.stringContaining('QX1'),
      ]);
    },
  ));
