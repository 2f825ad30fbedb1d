// In this build of OpenCascade, `delete()` frees only reference-counted objects and does nothing for the rest, which
// would cost some 200 kB for each boolean. So the rest are destroyed here, each in the way that its class allows.
import type { Engine } from './load.js';
import type { CadRaw } from './raw.js';

/** Frees an engine object, which must not be used again. */
export function destroy({ oc, functions }: Engine, object: CadRaw): void {
  if (object instanceof oc.Standard_Transient) return object.delete();
  const address = addressOf(object);
  if (object instanceof oc.BRepBuilderAPI_Command || object instanceof oc.XSControl_Reader) {
    // These begin with a virtual destructor, whose deleting form is the second entry of the virtual table.
    const words = new Uint32Array(oc.wasmMemory.buffer);
    return functions.get(words[words[address >>> 2] / 4 + 1])(address);
  }
  if (object instanceof oc.TopoDS_Shape) object.Nullify();
  else if (object instanceof oc.NCollection_List_TopoDS_Shape || object instanceof oc.TopLoc_Location) object.Clear();
  oc.___libc_free(address);
}

/** A wrapper has one property, a record whose only number is the address. Both names are minified. */
function addressOf(object: CadRaw): number {
  const record = object[Object.getOwnPropertyNames(object)[0]];
  for (const key in record) if (typeof record[key] === 'number') return record[key];
  throw new Error('this version of replicad-opencascadejs is not supported');
}

/** Has `object` freed when the innermost `scoped` call ends. */
export function own(engine: Engine, object: CadRaw): CadRaw {
  if (object) engine.temporaries.push(object);
  return object;
}

/** Constructs an object that is freed when the innermost `scoped` call ends. */
export function make(engine: Engine, className: string, ...args: unknown[]): CadRaw {
  return own(engine, new engine.oc[className](...args));
}

/** Runs `work`, and then frees all that it came to own, even after an error. */
export function scoped<T>(engine: Engine, work: () => T): T {
  const { temporaries } = engine;
  const mark = temporaries.length;
  try {
    return work();
  } finally {
    while (temporaries.length > mark) destroy(engine, temporaries.pop());
  }
}

/** The engine's one object of a class that owns memory but whose destructor cannot be reached. */
export function tool(engine: Engine, className: string, ...args: unknown[]): CadRaw {
  const key = [className, ...args.filter((arg) => typeof arg === 'number')].join();
  if (!engine.tools.has(key)) engine.tools.set(key, new engine.oc[className](...args));
  return engine.tools.get(key);
}

/** A second reference to a shape, which outlives the scope. */
export function retain(shape: CadRaw): CadRaw {
  return shape.Oriented(shape.Orientation());
}
