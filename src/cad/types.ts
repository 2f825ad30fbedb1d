import type { Tag } from '../core/types.js';
import type { Engine } from './engine/load.js';
import type { CadRaw } from './engine/raw.js';
import type { Recipe, Store } from './store.js';

export type { CadRaw };

/** What a shape is at its top level. */
export type CadShapeKind = 'compound' | 'compsolid' | 'solid' | 'shell' | 'face' | 'wire' | 'edge' | 'vertex';

/** An immutable shape. It stays usable, in the model or out of it, until its context is closed. */
export interface CadShape extends Tag<'CadShape'> {
  readonly kind: CadShapeKind;
  /** @internal */
  readonly recipe: Recipe;
}

/** One shape or a list of them. */
export type CadShapes = CadShape | readonly CadShape[];

/** A line of the log. Level 0 is an error, 1 a message, 2 an operation, and 3 an operation found in the cache. */
export interface CadLogEntry {
  readonly level: number;
  readonly message: string;
}

/** An operation that is about to start, and how many have started so far. */
export interface CadProgress {
  readonly operation: string;
  readonly step: number;
}

/** Where to find the files that a bundler may not find by itself. Node needs none of them. */
export interface CadLocations {
  /** The address of `replicad-opencascadejs/wasm`. */
  wasmUrl?: string | URL;
  /** The address of a bundle of `dist/cad/script/worker.js`. */
  workerUrl?: string | URL;
  /** The address of `bitbybit-dev-occt.js`, with its `.wasm` file beside it. Only IGES needs it. */
  igesUrl?: string | URL;
}

/** Settings of a context. */
export interface CadOptions extends CadLocations {
  /** How many results to remember. `true`, the default, is 256, and `false` is none. */
  cache?: boolean | number;
  /** The highest level of entry to keep in the log. The default is 1. */
  logLevel?: number;
  /** Called before each operation. */
  onProgress?: (progress: CadProgress) => void;
  /** Called with each entry that the log keeps. */
  onLog?: (entry: CadLogEntry) => void;
  /** Once it is aborted, operations throw its reason. Only `cadRunScript` can stop one that is running. */
  signal?: AbortSignal;
}

/** An engine and the shapes made with it. */
export interface Cad extends Tag<'Cad'> {
  /** The raw OpenCascade engine. */
  readonly oc: CadRaw;
  /** The shapes that no operation has replaced. Change it with `cadAdd` and `cadRemove`. */
  readonly model: CadShape[];
  /** The latest 1,000 entries. */
  readonly log: CadLogEntry[];
  /** The highest level of entry to keep in the log. */
  logLevel: number;
  /** @internal */
  engine: Engine | undefined;
  /** @internal */
  readonly store: Store;
  /** @internal */
  options: CadOptions;
  /** @internal */
  step: number;
}

/** For operations that take shapes. */
export interface CadKeepOptions {
  /** Leaves the inputs in the model, beside the result. */
  keep?: boolean;
}

/** For operations that join geometry. */
export interface CadToleranceOptions {
  /** The distance within which geometry counts as coincident. The default is OpenCascade's own. */
  tolerance?: number;
}
