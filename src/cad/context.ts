import { whole } from './arguments.js';
import { loadEngine } from './engine/load.js';
import { own, retain } from './engine/memory.js';
import { requireValid } from './engine/topology.js';
import { produce, rawOf, recipeOf, removeFromModel, shapeList, withEngine } from './operation.js';
import { sweep } from './store.js';
import type { Cad, CadOptions, CadRaw, CadShape, CadShapes } from './types.js';

/** Starts an engine with an empty model. Without `replicad-opencascadejs`, it rejects with the install command. */
export async function cadOpen(options: CadOptions = {}): Promise<Cad> {
  const capacity = cacheCapacity(options.cache);
  options.signal?.throwIfAborted();
  const cad: Cad = {
    get oc() {
      return cad.engine?.oc;
    },
    model: [],
    log: [],
    logLevel: options.logLevel ?? 1,
    engine: await loadEngine(options.wasmUrl),
    store: { cache: new Map(), results: new Map(), capacity, nextId: 0, sweepAt: 0 },
    options: { ...options },
    step: 0,
  };
  return cad;
}

/** The number of results that the `cache` option stands for. @internal */
export function cacheCapacity(cache: boolean | number = true): number {
  return cache === true ? 256 : whole('cadOpen: cache', cache || 0, 0);
}

/** Gives up the engine and all its memory. The context and its shapes cannot be used again. Closing twice is harmless. */
export function cadClose(cad: Cad): void {
  cad.engine = undefined;
  cad.model.length = 0;
  cad.store.cache.clear();
  cad.store.results.clear();
}

/** Forgets the cached results, and frees the memory of every shape that is not in the model. */
export function cadClearCache(cad: Cad): void {
  withEngine(cad, 'cadClearCache', (engine) => {
    cad.store.cache.clear();
    sweep(engine, cad.store, cad.model);
  });
}

/** Puts shapes in the model, unless they are there already. */
export function cadAdd(cad: Cad, shapes: CadShapes): void {
  withEngine(cad, 'cadAdd', () => {
    const added = new Set(shapeList(shapes));
    for (const shape of added) recipeOf(cad, shape);
    for (const shape of cad.model) added.delete(shape);
    for (const shape of added) cad.model.push(shape);
  });
}

/** Takes shapes out of the model, which lets their memory be freed. `cadRemove(cad, cad.model)` empties it. */
export function cadRemove(cad: Cad, shapes: CadShapes): void {
  withEngine(cad, 'cadRemove', () => {
    const removed = shapeList(shapes);
    for (const shape of removed) recipeOf(cad, shape);
    removeFromModel(cad, removed);
  });
}

/** Adds a copy of a valid `TopoDS_Shape` that was made with `cad.oc`. */
export function cadFromRaw(cad: Cad, raw: CadRaw): CadShape {
  return produce(cad, 'cadFromRaw', () => {
    if (!(raw instanceof cad.oc.TopoDS_Shape) || raw.IsNull()) throw new TypeError('expected a TopoDS_Shape of cad.oc');
    const text: string = cad.oc.BRepToolsWrapper.Write(raw);
    return {
      key: text,
      build: (engine) => requireValid(engine, own(engine, engine.oc.BRepToolsWrapper.Read(text)), 'it is not valid'),
    };
  });
}

/** A `TopoDS_Shape` for use with `cad.oc`. It is the caller's, and holds its geometry until `Nullify()` is called. */
export function cadToRaw(cad: Cad, shape: CadShape): CadRaw {
  return withEngine(cad, 'cadToRaw', (engine) => retain(rawOf(cad, engine, shape)));
}
