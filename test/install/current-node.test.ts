import { describe } from 'vitest';
import { testInstalling } from './installing.ts';

describe.each([
  { node: '24', npm: '12' },
  ...(process.env.ALL_NODES ? [{ node: '22.14', npm: '10' }] : []),
])('Node $node with npm $npm', (versions) => testInstalling({ ...versions, compiles: false }));
