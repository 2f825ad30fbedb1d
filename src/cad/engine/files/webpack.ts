// Webpack copies each file that is named in a `new URL`, and does not look inside it. Nothing is taken from plain.ts,
// because webpack would follow its import of the engine.
import type { CadRaw } from '../raw.js';

export function importEngine(): Promise<CadRaw> {
  const loader = new URL('replicad-opencascadejs', import.meta.url);
  return import(/* webpackIgnore: true */ loader.href);
}

export async function locateWasm(): Promise<URL> {
  return new URL('replicad-opencascadejs/wasm', import.meta.url);
}

export async function createWorker(): Promise<Worker> {
  return new Worker(new URL('../../script/worker.js', import.meta.url), { type: 'module' });
}
