// The engine's loader imports modules of Node, which stops webpack and esbuild, and each bundler has its own way to
// carry a file. So "imports" in package.json gives each one the sibling of this file that suits it.
import type { CadRaw } from '../raw.js';

/** How to reach the files that are loaded while a program runs. */
export interface CadFiles {
  /** The module that starts the engine. */
  importEngine(): Promise<CadRaw>;
  /** The path or address of the engine's WebAssembly. */
  locateWasm(): Promise<string | URL>;
  /** A browser's worker for `job`, whose addresses it may fill in. */
  createWorker(job: CadRaw): Promise<Worker>;
}

export async function cadFiles(): Promise<CadFiles> {
  try {
    return await import('#cad-files');
  } catch (error) {
    // A browser with no bundler does not read package.json. The path is a variable so that no bundler follows it.
    const path = './plain.js';
    if (!import.meta.url.endsWith('/files/choose.js')) throw error;
    return import(/* @vite-ignore */ /* webpackIgnore: true */ new URL(path, import.meta.url).href);
  }
}
