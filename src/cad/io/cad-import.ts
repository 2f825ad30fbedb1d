import { withEngine } from '../operation.js';
import { absolute, runJob } from '../script/host.js';
import type { Cad, CadShape } from '../types.js';
import { igesRecords } from './iges-records.js';
import { type CadFile, type CadImportOptions, importFile } from './read-file.js';

/**
 * Adds the shapes of a STEP, IGES or STL file, which it tells apart by their contents. STEP and IGES arrive in
 * millimetres. Loose faces are sewn, into solids where they close. A cut-off or foreign file gives a SyntaxError.
 * Geometry that cannot be read gives an error that names its entities, unless the options say `{ partial: true }`.
 */
export async function cadImport(cad: Cad, file: CadFile, options?: CadImportOptions): Promise<CadShape> {
  withEngine(cad, 'cadImport', () => {});
  const iges = igesRecords(file);
  const contents = iges && (await runJob({ iges, igesUrl: absolute(cad.options.igesUrl) }, cad.options));
  return importFile(cad, file, contents, options);
}
