import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.SHAPEKERNEL_FIXTURES;

/** uvu's `test` if the outside fixtures are at hand, and otherwise a form of it that reports a skip. */
export const withFixtures = (test) => (folder ? test : test.skip);

/** The bytes of a file in the folder that SHAPEKERNEL_FIXTURES names. */
export const readFixture = (path) => readFileSync(join(folder, path));
