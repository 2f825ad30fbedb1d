// The rule as the project's configuration applies it.
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const eslint = new ESLint({ cwd: fileURLToPath(new URL('../..', import.meta.url)) });

async function faultsIn(code) {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(code, { filePath: 'src/core/sample.ts' });
  assert.is(fatalErrorCount, 0);
  return messages.filter(({ ruleId }) => ruleId === 'shapekernel/no-exported-array').length;
}

const REFUSED = [
  'export const a = [1, 2];',
  'export const a: Vec3 = [NaN, NaN, NaN];',
  'export const a = /* @__PURE__ */ new Float64Array(4);',
  'export const a = new Float64Array(4).fill(NaN);',
  'export const a = Int32Array.of(1, 2);',
  'export const a = Array.from({ length: 2 }, () => 0);',
  'export const n = 1, a = [n] as Vec;',
  'export let a: Float64Array;',
  'export const a = vecAlloc();',
  'export const a = mat4Identity(mat4Alloc());',
  'export const a: Readonly<Polygon> = polygonAlloc();',
  'export const a = { count: 0, inner: { items: new Uint8Array(1) } };',
  'export const a = Object.freeze({ items: [1] });',
  'export const a = { ...gridAlloc() } satisfies Grid;',
  'export const a: Scratch<Float64Array> = { value: undefined };',
  'const items = [1]; export const a = { items };',
  'const a = boxCreate(); export { a as b };',
  'export default [1];',
];

const ALLOWED = [
  'const a = new Float64Array(4); export const size = a.length;',
  'export const a: readonly number[] = [1, 2];',
  'export const a = [1, 2] as const;',
  'export const a: Readonly<Vec> = [1, 2];',
  'export const ORIGIN: NumbersIn = new Float64Array(2);',
  'export const a = { tolerance: 1e-6 };',
  'export const make = (): number[] => [1, 2];',
  "export { a } from './other.js';",
];

for (const code of REFUSED) test(`refuses ${code}`, async () => assert.is(await faultsIn(code), 1));
for (const code of ALLOWED) test(`allows ${code}`, async () => assert.is(await faultsIn(code), 0));

test.run();
