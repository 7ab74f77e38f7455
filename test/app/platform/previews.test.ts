import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { PAGE_BYTES } from '../../../src/platform/files/previews/text.ts';
import { useDesk } from '../../support/desk.ts';
import { look, pdf, sendFile, storedFiles } from '../../support/pictures.ts';

const desk = useDesk();
const preview = async (bytes, name) => (await sendFile(desk, bytes, name)).ticket.follow('Preview');

describe('a PDF', () => {
  test('is shown as pictures and text, to those who may see it, and nothing of that is stored', async () => {
    const before = storedFiles(desk).length;
    const texts = Array.from({ length: 11 }, (_, at) => `Sheet <b>${at + 1}`);
    const first = await preview(pdf(texts), 'Manual.PDF');
    const last = await first.follow('Next');
    expect([...first.all('.frame .text'), ...last.all('.frame .text')]).toEqual(texts);

    const src = last.$('.frame img').attr('src');
    const { bytes, headers } = await desk.tom.get(src);
    const page = await look(bytes);
    expect(page).toMatchObject({ size: '900×1200', corners: 'RWWW' });
    expect(page.count('K')).toBeGreaterThan(200);
    const again = await desk.tom.get(src, { headers: { 'if-none-match': headers.get('etag') } });
    expect([again.status, (await desk.eric.get(src)).status]).toEqual([304, 404]);
    expect((await desk.tom.get(src.replace('page=11', 'page=12'))).status).toBe(404);
    expect((await desk.tom.get(src.split('?')[0])).headers.get('content-type')).toBe(
      'application/octet-stream',
    );

    expect(storedFiles(desk)).toHaveLength(before + 1);
    await desk.tom.submit(first.path, 'Yes, delete');
    expect([(await desk.tom.get(src)).status, storedFiles(desk).length]).toEqual([404, before]);
  });

  const key = `<${'ab'.repeat(32)}>`;
  const locked = `/ID [<01> <01>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >>`;

  test.each([
    ['is encrypted', pdf(['Secret'], locked)],
    ['is damaged', pdf(['Cut off']).subarray(0, 60)],
    ['is not a PDF', '<script>alert(1)</script>'],
    ['is damaged', ''],
  ])('that %s says so', async (words, bytes) => {
    const page = await preview(bytes, 'a.pdf');
    expect([page.status, page.all('.notice')[0]]).toEqual([200, expect.stringContaining(words)]);
    expect(page.text).toContain('Download,');
  });
});

describe('a log', () => {
  const shown = (page) => page.$('.log').text();
  const LOG = '\n  C:\\Users\\Zoë <script>alert(1)</script> &amp; 打印机 🖨️\n\tat main()\n';

  test.each([
    ['UTF-8', false],
    ['UTF-8', true],
    ['UTF-16LE', true],
    ['UTF-16LE', false],
    ['UTF-16BE', true],
  ])('in %s (with a mark: %s) stays text, as it was written', async (encoding, addBOM) => {
    const page = await preview(
      iconv.encode(LOG.replaceAll('\n', '\r\n'), encoding, { addBOM }),
      'app.log.1',
    );
    expect([shown(page), page.value('encoding'), page.$('main script').length]).toEqual([
      LOG,
      encoding,
      0,
    ]);
    expect(page.text).not.toContain('guess');
  });

  test.each([
    ['Windows-1252', 'Échec de la connexion à l’imprimante, coût 5 €. Größe geändert'],
    ['CP850', 'Verbindung für Gerät möglich. Standardgateway geändert, Größe ungültig'],
    ['Windows-1250', 'Błąd połączenia z drukarką, spróbuj później'],
    ['Windows-1251', 'Ошибка подключения к принтеру. Повторите попытку'],
    ['CP866', 'Ошибка подключения к принтеру. Повторите попытку'],
    ['Shift_JIS', 'プリンターに接続できませんでした。もう一度お試しください'],
  ])('in %s is guessed at, and says so', async (encoding, words) => {
    const page = await preview(iconv.encode(`12:00 ${words}`, encoding), 'out.txt');
    expect([shown(page), page.text]).toEqual([`12:00 ${words}`, expect.stringContaining('guess')]);
  });

  test('can be read in another encoding', async () => {
    const page = await preview(iconv.encode('שגיאה בחיבור', 'Windows-1255'), 'out.txt');
    expect(shown(await page.press('Show', { encoding: 'Windows-1255' }))).toBe('שגיאה בחיבור');
  });

  test('shows control characters and a stray byte, but not colours or a file that is not text', async () => {
    const bytes = Buffer.concat([Buffer.from('\x1b[31mRéd ünd\x1b[0m \x07'), Buffer.from([0xff])]);
    expect(shown(await preview(bytes, 'a.log'))).toBe('Réd ünd ␇\ufffd');
    const binary = Buffer.from(Array.from({ length: 999 }, (_, at) => at % 251));
    expect((await preview(binary, 'a.log')).text).toContain('is not text');
    expect((await preview('', 'a.log')).text).toContain('is empty');
  });

  test.each([
    ['UTF-8', 'a line with é and 🖨️\n'],
    ['UTF-16LE', 'a line with Ċ, ਊ and 🖨️\n'],
    ['UTF-8', '🖨️x打'],
    ['UTF-16BE', '🖨️x打打'],
  ])('that is long in %s is paged, and no letter is lost or split: %j', async (encoding, piece) => {
    const count = Math.ceil((2.5 * PAGE_BYTES) / iconv.encode(piece, encoding).length);
    const text = piece.repeat(count);
    const first = await preview(iconv.encode(text, encoding, { addBOM: true }), 'big.log');
    const pages = [first, await first.follow('Next'), await first.follow('Last')].map(shown);
    expect(pages.join('') === text).toBe(true);
    expect(pages.map((page) => page.endsWith('\n'))).toEqual(Array(3).fill(piece.endsWith('\n')));
  });
});
