import { describe } from 'vitest';
import { testInstalling } from './installing.ts';

describe('Node 20.19 with npm 10', () =>
  testInstalling({ node: '20.19', npm: '10', compiles: true }));
