// The main engine has no IGES reader. The build that has one sets globals and process handlers, so only a worker
// loads this file's reader.
import { missingPeer, nodeModule } from '../engine/platform.js';
import type { CadRaw } from '../types.js';
import { igesOmissions } from './iges-omissions.js';
import { ALL_ENTITIES, parseReport, WITH_RESULTS } from './transfer-report.js';

/** What was read from an IGES file. */
export interface IGESContents {
  /** The shapes in OpenCascade's own format, or nothing if there are none. */
  brep: string;
  /** The geometry that is not among them. */
  omissions: string[];
}

/** Gives a function that reads the records of an IGES file. */
export async function loadIGESReader(igesUrl: string | undefined): Promise<(text: string) => IGESContents> {
  const modules = nodeModule('module');
  if (!modules && !igesUrl) throw new Error('cadImport: in a browser, IGES needs the igesUrl option');
  const printed: string[] = [];
  const settings: CadRaw = { print: (line: string) => printed.push(line), printErr: () => {} };
  let oc: CadRaw;
  try {
    let address = igesUrl as string;
    if (modules) {
      const require = modules.createRequire(import.meta.url);
      const path = require.resolve('@bitbybit-dev/occt/bitbybit-dev-occt/bitbybit-dev-occt.js');
      Object.assign(globalThis, { require, __dirname: nodeModule('path').dirname(path) });
      settings.wasmBinary = nodeModule('fs').readFileSync(path.replace(/js$/, 'wasm'));
      address = nodeModule('url').pathToFileURL(path).href;
    } else settings.locateFile = (file: string) => new URL(file, address).href;
    oc = await (await import(/* @vite-ignore */ /* webpackIgnore: true */ address)).default(settings);
  } catch (cause) {
    throw missingPeer('cadImport', '@bitbybit-dev/occt@0.20', cause);
  }
  return (text) => {
    const reader = new oc.IGESControl_Reader_1(),
      progress = new oc.Message_ProgressRange_1();
    oc.FS.writeFile('/in.igs', text);
    try {
      if (reader.ReadFile('/in.igs') === oc.IFSelect_ReturnStatus.IFSelect_RetDone) {
        const failures = transferEach(reader, progress);
        printed.length = 0;
        reader.PrintStatsTransfer_1(ALL_ENTITIES, WITH_RESULTS);
        const omissions = [...igesOmissions(text, parseReport(printed)), ...failures];
        if (reader.NbShapes() === 0) return { brep: '', omissions };
        oc.BRepTools.Write_3(reader.OneShape(), '/out.brep', progress);
        return { brep: oc.FS.readFile('/out.brep', { encoding: 'utf8' }), omissions };
      }
    } catch (cause) {
      throw new SyntaxError('cadImport: the IGES file is damaged', { cause });
    }
    throw new SyntaxError('cadImport: the IGES file is damaged');
  };
}

/** This build cannot catch its own exceptions, so one bad entity would end the whole transfer. Names those that threw. */
function transferEach(reader: CadRaw, progress: CadRaw): string[] {
  const failures = [];
  for (let root = 1, count = reader.NbRootsForTransfer(); root <= count; root++) {
    try {
      reader.TransferOneRoot(root, progress);
    } catch {
      failures.push(`top-level entity ${root} of ${count}`);
    }
  }
  return failures;
}
