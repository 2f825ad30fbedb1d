import type { CadRaw } from './raw.js';

/** Node's `process`, or undefined in a browser. */
export function nodeProcess(): CadRaw {
  const { process } = globalThis as CadRaw;
  return process?.getBuiltinModule ? process : undefined;
}

/** A module of Node, or undefined in a browser. It is not imported, so bundlers have nothing to resolve. */
export function nodeModule(name: string): CadRaw {
  return nodeProcess()?.getBuiltinModule(name);
}

/** The error for an optional peer that did not load. */
export function missingPeer(caller: string, peer: string, cause: unknown): Error {
  return new Error(`${caller}: could not load an optional peer dependency. Install it with: npm install ${peer}`, {
    cause,
  });
}

/** The error for an engine that did not load. */
export function missingEngine(cause: CadRaw): Error {
  if (cause?.code !== 'ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING_FLAG')
    return missingPeer('cadOpen', 'replicad-opencascadejs@1.1', cause);
  const advice = 'Under Jest, set NODE_OPTIONS=--experimental-vm-modules, or use cadRunScript';
  return new Error(`cadOpen: the engine is an ES module, which cannot be imported here. ${advice}`, { cause });
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
