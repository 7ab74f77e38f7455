/** `npm run bench [-- NAME…]`. Memory is read from /proc, so it needs Linux. */
import { features, importing } from './features.ts';
import { pages } from './pages.ts';

// Each folder and server leaves a clean-up for the exit.
process.setMaxListeners(100);

const BENCHMARKS = {
  pages: () => pages(100_000),
  features,
  import: importing,
  million: () => pages(1_000_000),
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS)) {
  if (!BENCHMARKS[name])
    throw new Error(`The benchmarks are ${Object.keys(BENCHMARKS).join(', ')}`);
  console.log(`\n${name}`);
  for (const [what, value] of Object.entries(await BENCHMARKS[name]()))
    console.log(`  ${what.padEnd(30)} ${value}`);
}
