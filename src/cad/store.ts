// A shape is a recipe: an operation, its arguments and the recipes of its inputs. The engine's copy of the result is
// kept while the model or the cache holds it, and is made again if it is needed later. So the engine's memory is
// bounded, and yet no shape that a user holds ever dangles.
import type { Engine } from './engine/load.js';
import { destroy, retain, scoped } from './engine/memory.js';
import type { CadRaw } from './engine/raw.js';

/** Makes a shape from the shapes of its inputs. It must not read anything that the caller can still change. */
export type Build = (engine: Engine, inputs: CadRaw[]) => CadRaw;

export interface Recipe {
  readonly id: number;
  readonly store: Store;
  readonly inputs: readonly Recipe[];
  readonly build: Build;
}

export interface Store {
  /** Recipes by their operation and arguments, the least recently used first. */
  readonly cache: Map<string, Recipe>;
  readonly results: Map<Recipe, CadRaw>;
  capacity: number;
  nextId: number;
  /** The number of results at which the unused ones are next freed. */
  sweepAt: number;
}

/** The engine's shape for a recipe. It belongs to the store. */
export function realize(engine: Engine, recipe: Recipe): CadRaw {
  const { results } = recipe.store;
  // A loop, since a chain of operations can be deeper than the stack.
  const pending = [recipe];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (results.has(next)) continue;
    const { inputs, build } = next;
    const missing = inputs.filter((input) => !results.has(input));
    if (missing.length > 0) {
      pending.push(next);
      for (const input of missing) pending.push(input);
      continue;
    }
    const shapes = inputs.map((input) => results.get(input));
    const result = scoped(engine, () => retain(build(engine, shapes)));
    results.set(next, result);
  }
  return results.get(recipe);
}

/** Makes `recipe` the most recently used entry of the cache. */
export function remember({ cache, capacity }: Store, key: string, recipe: Recipe): void {
  cache.delete(key);
  cache.set(key, recipe);
  for (const oldest of cache.keys()) {
    if (cache.size <= capacity) break;
    cache.delete(oldest);
  }
}

/** Frees the results that neither the model nor the cache holds. */
export function sweep(engine: Engine, store: Store, model: readonly { recipe: Recipe }[]): void {
  const held = new Set([...store.cache.values(), ...model.map((shape) => shape.recipe)]);
  for (const [recipe, shape] of store.results) {
    if (held.has(recipe)) continue;
    store.results.delete(recipe);
    destroy(engine, shape);
  }
  store.sweepAt = 1.25 * store.results.size + 16;
}
