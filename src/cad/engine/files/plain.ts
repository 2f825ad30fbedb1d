// For Node, Vite, Rollup, and a browser with an import map.
import { nodeModule } from '../platform.js';
import type { CadRaw } from '../raw.js';

export function importEngine(): Promise<CadRaw> {
  return import('replicad-opencascadejs');
}

export async function locateWasm(): Promise<string | URL> {
  const modules = nodeModule('module');
  if (modules) return modules.createRequire(import.meta.url).resolve('replicad-opencascadejs/wasm');
  // Vite recognises this form, and copies the file.
  const url = new URL('replicad-opencascadejs/wasm', import.meta.url);
  // Its development server takes the name for a path within this package, where the peer is a neighbour.
  const isUnresolved = url.pathname.endsWith('/dist/cad/engine/files/replicad-opencascadejs/wasm');
  return isUnresolved ? new URL('../../../../../../replicad-opencascadejs/dist/replicad_single.wasm', url) : url;
}

export async function createWorker(): Promise<Worker> {
  // Vite recognises this form, and bundles the worker.
  return new Worker(new URL('../../script/worker.js', import.meta.url), { type: 'module' });
}
