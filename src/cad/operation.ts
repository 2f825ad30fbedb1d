// What every public function goes through: errors, progress, the cache and the model.
import { type Engine, engineMessage } from './engine/load.js';
import { scoped } from './engine/memory.js';
import { messageOf } from './engine/platform.js';
import { kindOf } from './engine/topology.js';
import { type Build, realize, type Recipe, remember, sweep } from './store.js';
import type { Cad, CadKeepOptions, CadRaw, CadShape, CadShapes } from './types.js';

const LOG_LENGTH = 1000;

/** One result of an operation. `key` is JSON data that, with the inputs, fixes the result. */
export interface Step {
  key: unknown;
  inputs?: readonly CadShape[];
  build: Build;
}

/** Adds an entry to the log, if its level is wanted. */
export function writeLog(cad: Cad, level: number, message: string): void {
  if (level > cad.logLevel) return;
  const entry = { level, message };
  if (cad.log.push(entry) > LOG_LENGTH) cad.log.shift();
  cad.options.onLog?.(entry);
}

/** Tells the caller that an operation is starting. */
export function reportProgress(cad: Cad, operation: string): void {
  cad.step++;
  cad.options.onProgress?.({ operation, step: cad.step });
}

/** Runs `work` with the engine, frees its temporaries, and puts the name of `caller` on any error. */
export function withEngine<T>(cad: Cad, caller: string, work: (engine: Engine) => T): T {
  if (!cad?.store) throw new TypeError(`${caller}: expected the context that "await cadOpen()" gives`);
  const { engine, store } = cad;
  if (!engine) throw new Error(`${caller}: the context is closed`);
  cad.options.signal?.throwIfAborted();
  try {
    return scoped(engine, () => work(engine));
  } catch (thrown) {
    const error = namedError(engine, caller, thrown);
    writeLog(cad, 0, error.message);
    throw error;
  } finally {
    if (store.results.size >= store.sweepAt) sweep(engine, store, cad.model);
  }
}

function namedError(engine: Engine, caller: string, thrown: unknown): Error {
  const failure = engineMessage(engine, thrown);
  if (failure) return new Error(`${caller}: ${failure}`);
  const ErrorType = [TypeError, RangeError, SyntaxError].find((type) => thrown instanceof type) ?? Error;
  return new ErrorType(`${caller}: ${messageOf(thrown)}`, { cause: thrown });
}

/** The recipe of a shape of this context. */
export function recipeOf(cad: Cad, shape: CadShape): Recipe {
  if (!shape?.recipe) throw new TypeError(`expected a shape, not ${Array.isArray(shape) ? 'an array' : typeof shape}`);
  if (shape.recipe.store !== cad.store) throw new TypeError('the shape belongs to another context');
  return shape.recipe;
}

/** The engine's shape behind `shape`, valid until the operation ends. */
export function rawOf(cad: Cad, engine: Engine, shape: CadShape): CadRaw {
  return realize(engine, recipeOf(cad, shape));
}

/** One shape or many, as a new list. Scripts nest lists, since some of their methods give one. */
export function shapeList(shapes: CadShapes): CadShape[] {
  return [shapes].flat(8);
}

/** Makes a shape for each step that `plan` gives. The model changes only if all of them succeed. */
export function produceAll(cad: Cad, caller: string, plan: () => Step[], options?: CadKeepOptions): CadShape[] {
  if (cad?.engine) reportProgress(cad, caller);
  return withEngine(cad, caller, (engine) => {
    if (options !== undefined && typeof options !== 'object') throw new TypeError('the options must be an object');
    const steps = plan();
    const shapes = steps.map((step) => runStep(cad, engine, caller, step));
    const replaced = options?.keep ? [] : steps.flatMap((step) => step.inputs ?? []);
    removeFromModel(cad, replaced);
    for (const shape of shapes) cad.model.push(shape);
    return shapes;
  });
}

/** As `produceAll`, for one shape. */
export function produce(cad: Cad, caller: string, plan: () => Step, options?: CadKeepOptions): CadShape {
  return produceAll(cad, caller, () => [plan()], options)[0];
}

function runStep(cad: Cad, engine: Engine, caller: string, step: Step): CadShape {
  const { store } = cad;
  const inputs = (step.inputs ?? []).map((shape) => recipeOf(cad, shape));
  const key = JSON.stringify([caller, inputs.map((input) => input.id), step.key]);
  const cached = store.cache.get(key);
  writeLog(cad, cached ? 3 : 2, cached ? `${caller} (cached)` : caller);
  const recipe = cached ?? { id: store.nextId++, store, inputs, build: step.build };
  const kind = kindOf(realize(engine, recipe));
  remember(store, key, recipe);
  // Not enumerable, so that printing or serialising a shape does not walk its whole history.
  return Object.defineProperty({ kind }, 'recipe', { value: recipe }) as CadShape;
}

/** Takes shapes out of the model, keeping the order of the rest. */
export function removeFromModel({ model }: Cad, shapes: readonly CadShape[]): void {
  if (shapes.length === 0) return;
  const removed = new Set(shapes);
  let length = 0;
  for (const shape of model) if (!removed.has(shape)) model[length++] = shape;
  model.length = length;
}
