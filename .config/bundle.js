/** Bundles the editor into dist/bundle, beside the licences of the packages that went into it. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const FOLDER = 'dist/bundle';
const NOTICES = 'editor.licences.txt';

/** The desk uses only its tokenizer, and the rest would bring 70 kB of tables. */
const onlyTokenizer = {
  name: 'only-tokenizer',
  setup: ({ onLoad }) =>
    onLoad({ filter: /htmlparser2.dist.esm.index\.js$/ }, () => ({
      contents: "export { default as Tokenizer } from './Tokenizer.js';",
    })),
};

const { metafile } = await build({
  entryPoints: { editor: 'src/editor/start.ts' },
  outdir: FOLDER,
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  plugins: [onlyTokenizer],
  metafile: true,
  legalComments: 'none',
  banner: { js: `/*! Holds other people's software: see ${NOTICES} beside this file. */` },
  logLevel: 'warning',
});

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  if (!file) throw new Error(`${name} has no licence file to go with the bundle`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

const folders = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
);
const notices = [...new Set(folders)].sort().map(noticeOf);
writeFileSync(join(FOLDER, NOTICES), notices.join(`\n${'-'.repeat(80)}\n\n`));
