// The entry point of the worker, which does one job: it runs a script or reads an IGES file.
import { pathsAlloc } from '../../core/paths.js';
import { meshAlloc } from '../../mesh/mesh.js';
import { cadLoadFont } from '../build/text.js';
import { cadOpen } from '../context.js';
import { messageOf, nodeModule } from '../engine/platform.js';
import { loadIGESReader } from '../io/iges.js';
import { cadToSTEP } from '../io/step.js';
import { cadToMesh } from '../io/to-mesh.js';
import { cadVolume } from '../measure.js';
import type { CadRaw } from '../types.js';
import type { CadScriptOptions, CadScriptResult } from './host.js';
import { scriptObject } from './script-object.js';

type ScriptJob = CadScriptOptions & { code: string; igesUrl?: string };

const port = nodeModule('worker_threads')?.parentPort ?? globalThis;

port.onmessage = async ({ data: job }: CadRaw): Promise<void> => {
  try {
    port.postMessage({ result: job.iges ? (await loadIGESReader(job.igesUrl))(job.iges) : await runScript(job) });
  } catch (thrown) {
    port.postMessage({ error: thrown instanceof Error ? thrown : new Error(messageOf(thrown)) });
  }
};

async function runScript(job: ScriptJob): Promise<CadScriptResult> {
  const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
  // The block lets a script declare a `data` of its own.
  const script = new AsyncFunction('CAD', 'PD', 'oc', 'data', `{${job.code}\n}`);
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
  const value = await script(CAD, { CAD }, cad.oc, job.data);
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
