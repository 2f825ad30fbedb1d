// The main engine has no IGES reader. The build that has one sets globals and process handlers, so only a worker
// loads this file's reader.
import { missingPeer, nodeModule } from '../engine/platform.js';
import type { CadRaw } from '../types.js';

/** Gives a function from the text of an IGES file to OpenCascade's own BREP text. */
export async function loadIGESReader(igesUrl: string | undefined): Promise<(text: string) => string> {
  const modules = nodeModule('module');
  if (!modules && !igesUrl) throw new Error('cadImport: in a browser, IGES needs the igesUrl option');
  const settings: CadRaw = { print: () => {}, printErr: () => {} };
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
      if (
        reader.ReadFile('/in.igs') === oc.IFSelect_ReturnStatus.IFSelect_RetDone &&
        reader.TransferRoots(progress) > 0
      ) {
        oc.BRepTools.Write_3(reader.OneShape(), '/out.brep', progress);
        return oc.FS.readFile('/out.brep', { encoding: 'utf8' });
      }
    } catch (cause) {
      throw new SyntaxError('cadImport: the IGES file is damaged', { cause });
    }
    throw new SyntaxError('cadImport: the IGES file is damaged, or has no shapes');
  };
}
