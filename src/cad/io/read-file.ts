import { meshFromSTL } from '../../mesh/io/stl-read.js';
import { textOf } from '../../mesh/io/text.js';
import { meshAlloc } from '../../mesh/mesh.js';
import { toleranceOf } from '../arguments.js';
import { facetsOf } from '../build/faceted.js';
import type { Engine } from '../engine/load.js';
import { own } from '../engine/memory.js';
import { messageOf } from '../engine/platform.js';
import { fillShells, sew, SEWING_TOLERANCE, shellOfFacets } from '../engine/sewing.js';
import { compoundOf, hasPart, isValid, oneShape, partsOf, requireValid } from '../engine/topology.js';
import { produce, writeLog } from '../operation.js';
import type { Recipe } from '../store.js';
import type { Cad, CadRaw, CadShape, CadToleranceOptions } from '../types.js';
import type { IGESContents } from './iges.js';
import { readSTEP } from './step.js';
import { leftOutError } from './transfer-report.js';

/** The bytes or the text of a file. */
export type CadFile = Uint8Array | ArrayBuffer | string;

/** Options of `cadImport`. */
export interface CadImportOptions extends CadToleranceOptions {
  /** Takes what can be read of a STEP or IGES file, and names the rest in the log, where that is otherwise an error. */
  partial?: boolean;
}

/** What each import left out, so that it is logged again when the result comes from the cache. */
const omissionsOf = /* @__PURE__ */ new WeakMap<Recipe, string[]>();

/** Imports a STEP or STL file, or what was read from an IGES file. @internal */
export function importFile(cad: Cad, file: CadFile, iges?: IGESContents, options?: CadImportOptions): CadShape {
  let omissions: string[] = [];
  const shape = produce(cad, 'cadImport', () => {
    const tolerance = toleranceOf(options, SEWING_TOLERANCE),
      isPartial = options?.partial === true;
    const text = iges?.brep ?? textOf('cadImport', file).trimStart();
    if (iges || /^(\/\*[^]*?\*\/\s*)?ISO-10303-21\s*;/i.test(text.slice(0, 4096))) {
      const build = (engine: Engine): CadRaw => {
        const read = iges ? readBREP(engine, iges) : readSTEP(engine, text, isPartial);
        omissions = read.omissions;
        return joinParts(engine, read.shape, omissions, tolerance, isPartial);
      };
      return { key: [text, tolerance, isPartial, iges?.omissions], build };
    }
    if (text === '') throw new SyntaxError('the file is empty');
    const facets = readSTL(file);
    return {
      key: [facets, tolerance],
      build: (engine) => assemble(engine, [], shellOfFacets(engine, facets, tolerance)),
    };
  });
  if (omissions.length > 0) omissionsOf.set(shape.recipe, omissions);
  for (const name of omissionsOf.get(shape.recipe) ?? []) writeLog(cad, 1, `cadImport: left out ${name}`);
  return shape;
}

function readBREP(engine: Engine, { brep, omissions }: IGESContents): { shape: CadRaw; omissions: string[] } {
  const shape = brep ? own(engine, engine.oc.BRepToolsWrapper.Read(brep)) : compoundOf(engine, []);
  return { shape, omissions: [...omissions] };
}

function readSTL(file: CadFile): ReturnType<typeof facetsOf> {
  try {
    return facetsOf(meshFromSTL(meshAlloc(), file));
  } catch (cause) {
    throw new SyntaxError(`the file is not STEP or IGES, nor a whole STL file (${messageOf(cause)})`, { cause });
  }
}

/** Sews the loose faces. If `isPartial`, a solid that is not valid gives its sound faces, and `omissions` says so. */
function joinParts(engine: Engine, shape: CadRaw, omissions: string[], tolerance: number, isPartial: boolean): CadRaw {
  const hasShapes = !shape.IsNull() && hasPart(engine, shape, 'Edge');
  if (omissions.length > 0 && !(isPartial && hasShapes)) throw leftOutError(omissions, hasShapes);
  if (!hasShapes) throw new Error('the file has no shapes');
  let solids = partsOf(engine, shape, 'Solid'),
    loose = partsOf(engine, shape, 'Face', 'Solid');
  if (isPartial) {
    const broken = solids.filter((solid) => !isValid(engine, solid));
    const faces = [...loose, ...broken.flatMap((solid) => partsOf(engine, solid, 'Face'))];
    solids = solids.filter((solid) => !broken.includes(solid));
    loose = faces.filter((face) => isValid(engine, face));
    if (broken.length > 0) omissions.push(`the inside of each solid that is not valid (${broken.length})`);
    if (loose.length < faces.length) omissions.push(`each face that is not valid (${faces.length - loose.length})`);
  }
  const kept = [...solids, ...partsOf(engine, shape, 'Edge', 'Face')];
  const slack = Math.max(tolerance, engine.oc.BRep_Tool.MaxTolerance(shape, 'TopAbs_EDGE'));
  return assemble(engine, kept, loose.length > 0 ? sew(engine, loose, slack) : undefined);
}

function assemble(engine: Engine, kept: CadRaw[], sewn: CadRaw): CadRaw {
  const { solids, open } = sewn ? fillShells(engine, sewn) : { solids: [], open: [] };
  return requireValid(engine, oneShape(engine, [...kept, ...solids, ...open]), 'the shape in the file is not valid');
}
