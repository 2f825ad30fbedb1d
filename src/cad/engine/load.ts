import { cadFiles } from './files/choose.js';
import { messageOf, missingEngine, nodeModule } from './platform.js';
import type { CadRaw } from './raw.js';

/** One instance of OpenCascade. */
export interface Engine {
  readonly oc: CadRaw;
  /** The instance's function pointers, through which destructors are reached. */
  readonly functions: WebAssembly.Table;
  /** Tools that cannot be destroyed, and so are made once. */
  readonly tools: Map<string, CadRaw>;
  /** What the running operation has to free. */
  readonly temporaries: CadRaw[];
  /** Each gets the lines that OpenCascade prints while it is listed. */
  readonly listeners: Set<string[]>;
}

const compiled = /* @__PURE__ */ new Map<string, WebAssembly.Module>();

/** Starts an instance with memory of its own. The compiled code is shared. */
export async function loadEngine(wasmUrl: string | URL | undefined): Promise<Engine> {
  const files = await cadFiles();
  const { default: start } = await files.importEngine().catch((cause) => Promise.reject(missingEngine(cause)));
  const location = String(wasmUrl ?? (await files.locateWasm()));
  const module = compiled.get(location) ?? (await compile(location));
  compiled.set(location, module);

  const listeners = new Set<string[]>();
  const print = (line: string): void => listeners.forEach((lines) => lines.push(line));
  return new Promise((resolve, reject) => {
    let functions: WebAssembly.Table;
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void => {
      WebAssembly.instantiate(module, imports)
        .then((instance) => {
          functions = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Table) as CadRaw;
          done(instance);
        })
        .catch((cause) => reject(notTheEngine(location, cause)));
    };
    start({ print, printErr: print, instantiateWasm }).then(
      (oc: CadRaw) => resolve({ oc, functions, tools: new Map(), temporaries: [], listeners }),
      reject,
    );
  });
}

/** The lines that OpenCascade prints during `work`. */
export function printedDuring({ listeners }: Engine, work: () => void): string[] {
  const lines: string[] = [];
  listeners.add(lines);
  try {
    work();
  } finally {
    listeners.delete(lines);
  }
  return lines;
}

/** What an exception of the engine says, and undefined for anything else that is thrown. The exception is freed. */
export function engineMessage({ oc }: Pick<Engine, 'oc'>, thrown: unknown): string | undefined {
  if (!(thrown instanceof (WebAssembly as CadRaw).Exception)) return undefined;
  const cause = oc.getExceptionMessage(thrown).filter(Boolean).join(': ');
  oc.decrementExceptionRefcount(thrown);
  return `OpenCascade failed with ${cause}`;
}

async function compile(location: string): Promise<WebAssembly.Module> {
  try {
    const files = nodeModule('fs/promises');
    if (files && !/^(https?|data|blob):/.test(location)) {
      return await WebAssembly.compile(await files.readFile(/^file:/.test(location) ? new URL(location) : location));
    }
    const response = await fetch(location);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return await WebAssembly.compile(await response.arrayBuffer());
  } catch (cause) {
    throw notTheEngine(location, cause);
  }
}

function notTheEngine(location: string, cause: unknown): Error {
  const advice = 'Set the wasmUrl option to the address of replicad-opencascadejs/wasm';
  return new Error(`cadOpen: could not load the engine from ${location} (${messageOf(cause)}). ${advice}`, { cause });
}
