// The entry point of the worker, which does one job: it runs a script or reads an IGES file.
import { pathsAlloc } from '../../core/paths.js';
import { meshAlloc } from '../../mesh/mesh.js';
import { cadLoadFont } from '../build/text.js';
import { cadOpen } from '../context.js';
import { engineMessage } from '../engine/load.js';
import { nodeModule } from '../engine/platform.js';
import { loadIGESReader } from '../io/iges.js';
import { cadToSTEP } from '../io/step.js';
import { cadToMesh } from '../io/to-mesh.js';
import { cadVolume } from '../measure.js';
import type { CadRaw } from '../types.js';
import type { CadScriptOptions, CadScriptResult } from './host.js';
import { compileScript, scriptObject } from './script-object.js';

type ScriptJob = CadScriptOptions & { code: string; igesUrl?: string };

const port = nodeModule('worker_threads')?.parentPort ?? globalThis;

port.onmessage = async ({ data: job }: CadRaw): Promise<void> => {
  try {
    port.postMessage({ result: job.iges ? (await loadIGESReader(job.igesUrl))(job.iges) : await runScript(job) });
  } catch (thrown) {
    port.postMessage({ error: sendable(thrown) });
  }
};

/** An error that can be posted, whatever was thrown. */
function sendable(thrown: unknown): Error {
  if (!(thrown instanceof Error)) return new Error(String((thrown as CadRaw)?.message ?? thrown));
  try {
    return structuredClone(thrown);
  } catch {
    return Object.assign(new Error(thrown.message), { stack: thrown.stack });
  }
}

async function runScript(job: ScriptJob): Promise<CadScriptResult> {
  const script = compileScript(job.code);
  const cad = await cadOpen({
    ...job,
    onProgress: (progress) => port.postMessage({ progress }),
    onLog: (entry) => port.postMessage({ entry }),
  });
  // A script imports without awaiting, so the reader is loaded ahead. Its absence matters only if IGES turns up.
  const readIGES = job.code.includes('importSTEPorIGES')
    ? await loadIGESReader(job.igesUrl).catch((error) => () => {
        throw error;
      })
    : undefined;
  const CAD = scriptObject(cad, job.font && (await cadLoadFont(job.font)), readIGES);
  const value = await script(CAD, { CAD }, cad.oc, job.data).catch((thrown) => {
    const failure = engineMessage(cad, thrown);
    throw failure ? new Error(`cadRunScript: ${failure}`) : thrown;
  });
  const edges = pathsAlloc();
  return {
    mesh: cadToMesh(meshAlloc(), cad, cad.model, { ...job.mesh, edges }),
    edges,
    volume: cad.model.reduce((sum, shape) => sum + cadVolume(cad, shape), 0),
    log: cad.log,
    value: value === undefined ? undefined : JSON.parse(JSON.stringify(value) ?? 'null'),
    step: job.step ? cadToSTEP(cad) : undefined,
  };
}
