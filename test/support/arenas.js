import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { arenaFloat64, arenaInt32, arenaUint32 } from 'shapekernel/simd';

export const hasWebAssembly = typeof WebAssembly !== 'undefined';

/** Copies a typed array into the arena. */
export function copyInto(arena, array) {
  const take = { Float64Array: arenaFloat64, Int32Array: arenaInt32, Uint32Array: arenaUint32 }[array.constructor.name];
  const copy = take(arena, array.length);
  copy.set(array);
  return copy;
}

/** Adds a test that runs the file at `url` again in an engine that has no WebAssembly. */
export function repeatWithoutWebAssembly(test, url) {
  if (!hasWebAssembly) return;
  test('all of this holds without WebAssembly', () => {
    execFileSync(process.execPath, [...process.execArgv, '--no-expose-wasm', fileURLToPath(url)]);
  });
}
