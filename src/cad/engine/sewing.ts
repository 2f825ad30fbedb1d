import type { Vec3 } from '../../3d/types.js';
import type { CadRaw } from '../types.js';
import { booleanOf } from './boolean.js';
import { boundsOf, CONFUSION, roughVolume } from './geometry.js';
import type { Engine } from './load.js';
import { make, own, scoped } from './memory.js';
import { built, hasPart, oneShape, partsOf, requireValid } from './topology.js';
import { polygonFace } from './wires.js';

/** The default tolerance of OpenCascade's sewing. */
export const SEWING_TOLERANCE = 1e-6;

/** Flat faces, each an outline and its holes. */
export type Facets = Vec3[][][];

/** Joins faces along the edges that they share, and turns them to agree. */
export function sew(engine: Engine, faces: readonly CadRaw[], tolerance: number): CadRaw {
  if (faces.length === 0) throw new RangeError('there are no faces');
  const sewing = make(engine, 'BRepBuilderAPI_Sewing', tolerance, true, true, true, false);
  for (const face of faces) sewing.Add(face);
  sewing.Perform(make(engine, 'Message_ProgressRange'));
  return own(engine, sewing.SewedShape());
}

/** Sews flat faces into shells. */
export function shellOfFacets(engine: Engine, facets: Facets, tolerance: number): CadRaw {
  const faces = facets.map((rings) => polygonFace(engine, rings, tolerance));
  return sew(engine, faces, tolerance);
}

/** Sews flat faces into solids, and throws if they leave a gap. */
export function solidOfFacets(engine: Engine, facets: Facets, tolerance = SEWING_TOLERANCE): CadRaw {
  const { solids, open } = fillShells(engine, shellOfFacets(engine, facets, tolerance));
  if (open.length > 0) throw new Error(`the faces do not close up within a tolerance of ${tolerance}`);
  return requireValid(engine, oneShape(engine, solids), 'the faces do not bound a valid solid');
}

/** Makes solids of the closed shells of `sewn`, in which a shell within a solid is a cavity. The rest is `open`. */
export function fillShells(engine: Engine, sewn: CadRaw): { solids: CadRaw[]; open: CadRaw[] } {
  const { oc } = engine;
  const open = partsOf(engine, sewn, 'Face', 'Shell');
  const reversed = (shell: CadRaw): CadRaw => own(engine, oc.TopoDS.Shell(own(engine, shell.Reversed())));
  const closed = [];
  for (const shell of partsOf(engine, sewn, 'Shell')) {
    if (!oc.BRep_Tool.IsClosed(shell)) {
      open.push(shell);
      continue;
    }
    const volume = roughVolume(engine, built(engine, 'BRepBuilderAPI_MakeSolid', shell));
    const outward = volume < 0 ? reversed(shell) : shell;
    closed.push({ shell: outward, volume: Math.abs(volume), box: boundsOf(engine, shell) });
  }
  closed.sort((a, b) => b.volume - a.volume);

  const bodies: { builder: CadRaw; box: number[] }[] = [];
  for (const { shell, box } of closed) {
    const fits = (outer: number[]): boolean => box.every((bound, i) => (i < 3 ? bound > outer[i] : bound < outer[i]));
    const host = bodies.find((body) => fits(body.box) && encloses(engine, own(engine, body.builder.Shape()), shell));
    if (host) host.builder.Add(reversed(shell));
    else bodies.push({ builder: make(engine, 'BRepBuilderAPI_MakeSolid', shell), box });
  }
  return { solids: bodies.map((body) => own(engine, body.builder.Shape())), open };
}

function encloses(engine: Engine, solid: CadRaw, shell: CadRaw): boolean {
  return scoped(engine, () => {
    const inner = built(engine, 'BRepBuilderAPI_MakeSolid', shell);
    const outside = booleanOf(engine, 'Cut', [inner], [solid], CONFUSION);
    return !hasPart(engine, outside, 'Face');
  });
}
