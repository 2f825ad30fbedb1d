// The `CAD` object of scripts: its state, log, cache and files.
import { type CadFont, cadText } from '../build/text.js';
import { cacheCapacity, cadAdd, cadClearCache, cadFromRaw, cadRemove } from '../context.js';
import type { IGESContents } from '../io/iges.js';
import { igesRecords } from '../io/iges-records.js';
import { importFile } from '../io/read-file.js';
import { reportProgress, writeLog } from '../operation.js';
import type { Cad, CadRaw, CadShape } from '../types.js';
import { type Methods, modellingMethods } from './modelling.js';

type Script = (CAD: object, PD: object, oc: CadRaw, data: unknown) => Promise<unknown>;

/** Makes a function of a script. Stack traces call it cad-script.js, and count its own lines. */
export function compileScript(code: string): Script {
  // The inner block lets a script declare a `data` of its own.
  return globalThis.eval(`(async function (CAD, PD, oc, data) {{${code}\n}})\n//# sourceURL=cad-script.js`);
}

/** Makes the `CAD` object for one run. */
export function scriptObject(
  cad: Cad,
  font: CadFont | undefined,
  readIGES: ((text: string) => IGESContents) | undefined,
): object {
  const CAD = stateOf(cad, font);
  const checkCancelToken = (): void => {
    if (CAD.isCancelled) throw new Error('cadRunScript: the script cancelled itself');
  };
  const report = (level: number, message?: string): void => {
    checkCancelToken();
    reportProgress(cad, message ?? '');
    if (message !== undefined) writeLog(cad, level, String(message));
  };
  const importAny = (_name: string, content: string): unknown => {
    const iges = igesRecords(content);
    return importFile(cad, content, iges ? readIGES?.(iges) : undefined);
  };
  const operations: Methods = {
    ...modellingMethods(cad),
    addText: (text, size = 36, height = 0.15) => cadText(cad, String(text), CAD.font as CadFont, size, height),
    importSTEPorIGES: importAny,
    importSTL: importAny,
  };
  const adopt = rawAdopter(cad);
  for (const [name, operation] of Object.entries(operations)) {
    operations[name] = (...args) => {
      checkCancelToken();
      return operation(...args.map(adopt));
    };
  }

  const remembered = new Map<string, unknown>();
  const housekeeping: Methods = {
    log: (message) => writeLog(cad, 1, String(message)),
    error: (message) => writeLog(cad, 0, String(message)),
    addLogEntry: (level, message) => (writeLog(cad, level, String(message)), { level, message }),
    setLogLevel: (level) => void (cad.logLevel = level),
    progress: (operation) => report(2, operation),
    progressMessage: report,
    progressOperation: report,
    cancelOperation: (cancelled) => void (CAD.isCancelled = Boolean(cancelled)),
    checkCancelToken,
    // The caller's signal ends the worker, so there is no token to watch.
    setCancelToken: () => {},
    clearCache: () => (remembered.clear(), cadClearCache(cad)),
    checkCache(caller, args, generate) {
      const key = JSON.stringify([caller, args], (_key, value) => (value?.recipe ? { shape: value.recipe.id } : value));
      if (!CAD.useCache || !remembered.has(key)) remembered.set(key, generate());
      return remembered.get(key);
    },
    async evaluateCode(payload) {
      if (typeof payload?.code !== 'string') return null;
      await compileScript(payload.code)(CAD, { CAD }, cad.oc, payload.json ? JSON.parse(payload.json) : undefined);
      return operations.getShapeGeometry(payload);
    },
  };
  return Object.assign(CAD, operations, housekeeping);
}

interface ScriptState {
  font: CadFont | undefined;
  isCancelled: boolean;
  model: CadShape[];
  processLog: Cad['log'];
  logLevel: number;
  useCache: boolean;
}

function stateOf(cad: Cad, font: CadFont | undefined): ScriptState {
  const { capacity } = cad.store;
  return {
    font,
    isCancelled: false,
    processLog: cad.log,
    get model() {
      return cad.model;
    },
    set model(shapes) {
      const kept = [...shapes];
      cadRemove(cad, cad.model);
      cadAdd(cad, kept);
    },
    get logLevel() {
      return cad.logLevel;
    },
    set logLevel(level) {
      cad.logLevel = level;
    },
    get useCache() {
      return cad.store.capacity > 0;
    },
    set useCache(use) {
      cad.store.capacity = use ? capacity || cacheCapacity() : 0;
    },
  };
}

/** Gives a function that replaces each `TopoDS_Shape` in an argument by a shape of ours, always the same one. */
function rawAdopter(cad: Cad): (argument: unknown) => unknown {
  const adopted = new WeakMap<CadRaw, CadShape>();
  const adopt = (argument: unknown): unknown => {
    if (Array.isArray(argument)) return argument.map(adopt);
    if (!(argument instanceof cad.oc.TopoDS_Shape)) return argument;
    if (!adopted.has(argument)) {
      const shape = cadFromRaw(cad, argument);
      cadRemove(cad, shape);
      adopted.set(argument, shape);
    }
    return adopted.get(argument);
  };
  return adopt;
}
