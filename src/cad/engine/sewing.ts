import type { Box3, Vec3 } from '../../3d/types.js';
import type { CadRaw } from '../types.js';
import { booleanOf } from './boolean.js';
import { boundsOf, diagonalOf, roughVolume } from './geometry.js';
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
  const sewing = make(engine, 'BRepBuilderAPI_Sewing', tolerance, true, true, true, false);
  for (const face of faces) sewing.Add(face);
  sewing.Perform(make(engine, 'Message_ProgressRange'));
  return own(engine, sewing.SewedShape());
}

/** Sews flat faces into shells. */
export function shellOfFacets(engine: Engine, facets: Facets, tolerance: number): CadRaw {
  if (facets.length === 0) throw new RangeError('there are no faces');
  // Sewn together, bodies that touch would be taken for one, and might be turned inside out.
  const shells = splitBodies(facets).map((body) =>
    sew(
      engine,
      body.map((rings) => polygonFace(engine, rings, tolerance)),
      tolerance,
    ),
  );
  return oneShape(engine, shells);
}

/** Ends a body wherever the faces so far close up exactly. */
function splitBodies(facets: Facets): Facets[] {
  const bodies: Facets[] = [];
  const unpaired = new Set<string>();
  for (const rings of facets) {
    if (unpaired.size === 0) bodies.push([]);
    bodies[bodies.length - 1].push(rings);
    for (const edge of edgeNames(rings)) if (!unpaired.delete(edge)) unpaired.add(edge);
  }
  return bodies;
}

/** A name for each edge of a face, which is the same in either direction. */
function edgeNames(rings: Vec3[][]): string[] {
  return rings.flatMap((ring) => {
    const names = ring.map(String);
    return names.flatMap((a, i) => {
      const b = names[(i + 1) % names.length];
      return a === b ? [] : a < b ? `${a} ${b}` : `${b} ${a}`;
    });
  });
}

/** Sews flat faces into solids, and throws if they leave a gap. */
export function solidOfFacets(engine: Engine, facets: Facets, tolerance = SEWING_TOLERANCE): CadRaw {
  const { solids, open } = fillShells(engine, shellOfFacets(engine, facets, tolerance));
  if (open.length > 0) throw new Error(`the faces do not close up within a tolerance of ${tolerance}`);
  if (!solids.some((solid) => roughVolume(engine, solid) > 1e-12 * diagonalOf(engine, solid) ** 3))
    throw new Error('the faces enclose no volume');
  return requireValid(
    engine,
    oneShape(engine, solids),
    'the faces do not bound a valid solid: they may cross, or more than two may share an edge',
  );
}

/** Makes solids of the closed shells of `sewn`, in which a shell within a solid is a cavity. The rest is `open`. */
export function fillShells(engine: Engine, sewn: CadRaw): { solids: CadRaw[]; open: CadRaw[] } {
  const { oc } = engine;
  const shells = partsOf(engine, sewn, 'Shell');
  const closed = shells.filter((shell) => oc.BRep_Tool.IsClosed(shell));
  const open = [...partsOf(engine, sewn, 'Face', 'Shell'), ...shells.filter((shell) => !closed.includes(shell))];
  const bodies: { builder: CadRaw; box: Box3 }[] = [];
  for (const solid of solidsOfShells(engine, closed)) {
    const [shell] = partsOf(engine, solid, 'Shell');
    const box = boundsOf(engine, shell);
    const fits = (outer: Box3): boolean => box.every((bound, i) => (i < 3 ? bound > outer[i] : bound < outer[i]));
    const host = bodies.find((body) => fits(body.box) && encloses(engine, own(engine, body.builder.Shape()), solid));
    if (host) host.builder.Add(reversed(engine, shell));
    else bodies.push({ builder: make(engine, 'BRepBuilderAPI_MakeSolid', shell), box });
  }
  return { solids: bodies.map((body) => own(engine, body.builder.Shape())), open };
}

/** The solid within each closed shell, whichever way that faces, the largest first. */
export function solidsOfShells(engine: Engine, shells: readonly CadRaw[]): CadRaw[] {
  const filled = shells.map((shell) => {
    const solid = built(engine, 'BRepBuilderAPI_MakeSolid', shell);
    const volume = roughVolume(engine, solid);
    return volume > 0
      ? { solid, volume }
      : { solid: built(engine, 'BRepBuilderAPI_MakeSolid', reversed(engine, shell)), volume: -volume };
  });
  return filled.sort((a, b) => b.volume - a.volume).map(({ solid }) => solid);
}

function reversed(engine: Engine, shell: CadRaw): CadRaw {
  return own(engine, engine.oc.TopoDS.Shell(own(engine, shell.Reversed())));
}

function encloses(engine: Engine, outer: CadRaw, inner: CadRaw): boolean {
  return scoped(engine, () => !hasPart(engine, booleanOf(engine, 'Cut', [inner], [outer]), 'Face'));
}
