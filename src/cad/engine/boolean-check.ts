// Checks of a boolean's result against its operands.
import { box3Clone, box3ContainsPoint, box3Intersection, box3IsEmpty } from '../../3d/box3.js';
import type { Box3, Vec3 } from '../../3d/types.js';
import { randomCreate, randomNext } from '../../core/random.js';
import type { CadRaw } from '../types.js';
import { cross, looseBoundsOf, norm, roughVolume, tupleOf } from './geometry.js';
import type { Engine } from './load.js';
import { make, own, scoped } from './memory.js';
import { isFaithful, type Probe, probeContains, probeOf } from './probe.js';
import { hasPart, partsOf } from './topology.js';

/** The relative error allowed for in quick volumes. */
const VOLUME_SLACK = 0.02;
const SAMPLES = 300;
const ADVICE = 'where faces touch or nearly coincide, try a larger tolerance or move a shape slightly';

/** The quick volume of those shapes that have any. */
export function volumeOfAll(engine: Engine, shapes: readonly CadRaw[]): number {
  return shapes.reduce((sum, shape) => sum + (hasPart(engine, shape, 'Solid') ? roughVolume(engine, shape) : 0), 0);
}

/** Throws unless a quick volume is between its bounds. */
export function requireVolume(volume: number, least: number, most: number): void {
  const slack = VOLUME_SLACK * most;
  if (volume < least - slack || volume > most + slack)
    throw new Error(`the result has an impossible volume: ${ADVICE}`);
}

/**
 * Tries points where the boxes of the operands overlap, and throws if `result` disagrees with `belongs`, which is told
 * which operands hold the point. It is only where curved faces meet that the engine overlooks an intersection.
 */
export function requireAgreement(
  engine: Engine,
  operands: readonly CadRaw[],
  result: CadRaw,
  tolerance: number,
  belongs: (inside: boolean[]) => boolean,
): void {
  if (!operands.every((operand) => hasPart(engine, operand, 'Solid'))) return;
  const boxes = operands.map((operand) => looseBoundsOf(engine, operand));
  const zones = curvedOverlaps(engine, operands, boxes);
  if (zones.length === 0) return;

  const probes = new Map<CadRaw, Probe | undefined>();
  const holds = (solid: CadRaw, box: Box3, point: Vec3): boolean | undefined => {
    if (!box3ContainsPoint(box, point, tolerance)) return false;
    if (!probes.has(solid)) probes.set(solid, probeOf(engine, solid));
    const probe = probes.get(solid);
    return probe && probeContains(probe, point, 2 * tolerance);
  };
  const pieces = partsOf(engine, result, 'Solid').map((solid) => ({ solid, box: looseBoundsOf(engine, solid) }));
  const random = randomCreate(1);
  let disagreements = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const zone = zones[Math.floor((sample * zones.length) / SAMPLES)];
    const point = [0, 1, 2].map((axis) => zone[axis] + randomNext(random) * (zone[axis + 3] - zone[axis])) as Vec3;
    const inOperands = operands.map((operand, i) => holds(operand, boxes[i], point));
    const inPieces = pieces.map(({ solid, box }) => holds(solid, box, point));
    if (inOperands.includes(undefined) || inPieces.includes(undefined)) continue;
    if (belongs(inOperands as boolean[]) !== inPieces.includes(true)) disagreements++;
  }
  // One could be a fault of the triangles.
  if (disagreements <= 1) return;
  if ([...probes].every(([solid, probe]) => !probe || isFaithful(engine, probe, solid)))
    throw new Error(`OpenCascade overlooked where the shapes meet: ${ADVICE}`);
}

/** The common box of each two operands that have curved faces, unless those are all parallel cylinders. */
function curvedOverlaps(engine: Engine, operands: readonly CadRaw[], boxes: Box3[]): Box3[] {
  const curved = operands
    .map((operand, i) => ({ axes: curvedFaceAxes(engine, operand), box: boxes[i] }))
    .filter(({ axes }) => axes.length > 0);
  const zones: Box3[] = [];
  const zone: Box3 = [0, 0, 0, 0, 0, 0];
  for (const [i, a] of curved.entries()) {
    for (const b of curved.slice(0, i)) {
      if (box3IsEmpty(box3Intersection(zone, a.box, b.box))) continue;
      const [first] = a.axes;
      const isParallel = (axis: Vec3 | undefined): boolean => !!first && !!axis && norm(cross(first, axis)) < 1e-12;
      if (!a.axes.every(isParallel) || !b.axes.every(isParallel)) zones.push(box3Clone(zone));
    }
  }
  return zones;
}

/** For each face that is not flat: its axis if it is a cylinder, and otherwise undefined. */
export function curvedFaceAxes(engine: Engine, solid: CadRaw): (Vec3 | undefined)[] {
  return scoped(engine, () =>
    partsOf(engine, solid, 'Face').flatMap((face): (Vec3 | undefined)[] => {
      const surface = make(engine, 'BRepAdaptor_Surface', face, false);
      const type = surface.GetType();
      if (type === 'GeomAbs_Plane') return [];
      if (type !== 'GeomAbs_Cylinder') return [undefined];
      return [tupleOf(own(engine, surface.DN(0, 0, 0, 1)))];
    }),
  );
}
