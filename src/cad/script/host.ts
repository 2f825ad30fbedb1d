import type { Polylines3 } from '../../3d/types.js';
import type { Mesh } from '../../mesh/mesh.js';
import { cadFiles } from '../engine/files/choose.js';
import { messageOf, nodeModule } from '../engine/platform.js';
import type { CadLogEntry, CadOptions, CadRaw } from '../types.js';

/** Options of `cadRunScript`. */
export interface CadScriptOptions extends CadOptions {
  /** JSON data, which the script sees as `data`. */
  data?: unknown;
  /** The bytes of the font for `CAD.addText`. */
  font?: Uint8Array | ArrayBuffer;
  /** As in `cadToMesh`. */
  mesh?: { tolerance?: number; angle?: number };
  /** Also writes the model as STEP. */
  step?: boolean;
}

/** The model that a script left. */
export interface CadScriptResult {
  mesh: Mesh;
  edges: Polylines3;
  /** The exact volume of the model's solids, added up. */
  volume: number;
  log: CadLogEntry[];
  /** What the script returned, as JSON data. */
  value: unknown;
  step?: string;
}

/**
 * Runs a model script in a worker of its own, where `CAD`, `oc` and `data` are in scope. Aborting `signal` ends the
 * worker at once and rejects with the reason. The script has the caller's rights: this is no sandbox.
 */
export async function cadRunScript(code: string, options: CadScriptOptions = {}): Promise<CadScriptResult> {
  if (typeof code !== 'string') throw new TypeError('cadRunScript: the first argument must be the text of a script');
  const { data, font, mesh, step, cache, logLevel } = options;
  try {
    structuredClone(data);
  } catch (cause) {
    throw new TypeError(`cadRunScript: data must be JSON data (${messageOf(cause)})`, { cause });
  }
  const urls = { wasmUrl: absolute(options.wasmUrl), igesUrl: absolute(options.igesUrl) };
  return runJob({ code, data, font, mesh, step, cache, logLevel, ...urls }, options);
}

/** An address that means the same in a worker as on the page. @internal */
export function absolute(url: string | URL | undefined): string | undefined {
  return url && globalThis.location
    ? new URL(url, globalThis.document?.baseURI ?? location.href).href
    : url?.toString();
}

/** Gives one job to a new worker, and ends the worker when the job ends. @internal */
export async function runJob(job: object, { signal, workerUrl, onLog, onProgress }: CadOptions): Promise<CadRaw> {
  signal?.throwIfAborted();
  const worker = startWorker(workerUrl) ?? (await (await cadFiles()).createWorker(job));
  let abort = (): void => {};
  try {
    signal?.throwIfAborted();
    return await new Promise((resolve, reject) => {
      abort = () => reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      const receive = ({ progress, entry, error, result }: CadRaw): void => {
        try {
          if (signal?.aborted) return;
          if (progress) onProgress?.(progress);
          if (entry) onLog?.(entry);
          if (error) reject(error);
          if (result) resolve(result);
        } catch (thrown) {
          reject(thrown);
        }
      };
      const fail = (cause: string): void => reject(new Error(`the worker of shapekernel/cad stopped: ${cause}`));
      if (worker.on) {
        worker.on('message', receive).on('error', reject);
        worker.on('exit', (code: number) => fail(`it exited with code ${code}`));
      } else {
        worker.onmessage = (event: MessageEvent) => receive(event.data);
        worker.onerror = (event: ErrorEvent) => fail(event.message ?? 'it did not load. Set the workerUrl option');
      }
      worker.postMessage(job);
    });
  } finally {
    signal?.removeEventListener('abort', abort);
    worker.terminate();
  }
}

/** Gives nothing where it is for the bundler to find the worker. */
function startWorker(url: string | URL | undefined): CadRaw {
  const threads = nodeModule('worker_threads');
  if (threads) {
    const path =
      url ??
      nodeModule('module')
        .createRequire(import.meta.url)
        .resolve('./worker.js');
    // Flags such as --input-type would stop a worker from starting.
    return new threads.Worker(/^file:/.test(String(path)) ? new URL(path) : path, { execArgv: [] });
  }
  return url ? new Worker(url, { type: 'module' }) : undefined;
}
