import { meshFromSTL } from '../../mesh/io/stl-read.js';
import { textOf } from '../../mesh/io/text.js';
import { meshAlloc } from '../../mesh/mesh.js';
import { toleranceOf } from '../arguments.js';
import { facetsOf } from '../build/faceted.js';
import type { Engine } from '../engine/load.js';
import { own } from '../engine/memory.js';
import { messageOf } from '../engine/platform.js';
import { fillShells, sew, SEWING_TOLERANCE, shellOfFacets } from '../engine/sewing.js';
import { hasPart, oneShape, partsOf, requireValid } from '../engine/topology.js';
import { produce } from '../operation.js';
import type { Cad, CadRaw, CadShape, CadToleranceOptions } from '../types.js';
import { readSTEP } from './step.js';

/** The bytes or the text of a file. */
export type CadFile = Uint8Array | ArrayBuffer | string;

/** Imports a STEP or STL file, or the `brep` text that an IGES file gave. @internal */
export function importFile(cad: Cad, file: CadFile, brep: string | undefined, options?: CadToleranceOptions): CadShape {
  return produce(cad, 'cadImport', () => {
    const tolerance = toleranceOf(options, SEWING_TOLERANCE);
    const text = brep ?? textOf('cadImport', file).trimStart();
    if (brep || /^(\/\*[^]*?\*\/\s*)?ISO-10303-21\s*;/i.test(text.slice(0, 4096))) {
      const read = (engine: Engine): CadRaw =>
        brep ? own(engine, engine.oc.BRepToolsWrapper.Read(text)) : readSTEP(engine, text);
      return { key: [text, tolerance], build: (engine) => joinLooseFaces(engine, read(engine), tolerance) };
    }
    if (text === '') throw new SyntaxError('the file is empty');
    const facets = readSTL(file);
    return {
      key: [facets, tolerance],
      build: (engine) => assemble(engine, [], shellOfFacets(engine, facets, tolerance)),
    };
  });
}

function readSTL(file: CadFile): ReturnType<typeof facetsOf> {
  try {
    return facetsOf(meshFromSTL(meshAlloc(), file));
  } catch (cause) {
    throw new SyntaxError(`the file is not STEP or IGES, nor a whole STL file (${messageOf(cause)})`, { cause });
  }
}

function joinLooseFaces(engine: Engine, shape: CadRaw, tolerance: number): CadRaw {
  if (shape.IsNull() || !hasPart(engine, shape, 'Edge')) throw new Error('the file has no shapes');
  const kept = [...partsOf(engine, shape, 'Solid'), ...partsOf(engine, shape, 'Edge', 'Face')];
  const loose = partsOf(engine, shape, 'Face', 'Solid');
  const slack = Math.max(tolerance, engine.oc.BRep_Tool.MaxTolerance(shape, 'TopAbs_EDGE'));
  return assemble(engine, kept, loose.length > 0 ? sew(engine, loose, slack) : undefined);
}

function assemble(engine: Engine, kept: CadRaw[], sewn: CadRaw): CadRaw {
  const { solids, open } = sewn ? fillShells(engine, sewn) : { solids: [], open: [] };
  return requireValid(engine, oneShape(engine, [...kept, ...solids, ...open]), 'the shape in the file is not valid');
}
