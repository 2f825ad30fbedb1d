import { beginChains, chainEdges } from '../../3d/polyline3/chain.js';
import type { Polylines3 } from '../../3d/types.js';
import { nextHalfEdge } from '../../core/half-edges.js';
import { scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import { meshCopyFace, requireFace } from '../add.js';
import { meshAlloc, meshClear, requireMesh, type Mesh } from '../mesh.js';
import { cornersByPosition, edgeBalance, edgesOf } from '../topology.js';

const singleFace: Scratch<Mesh> = { value: undefined };
const faceStarts: Scratch<Int32Array> = { value: undefined };
const rimEnds: Scratch<Int32Array> = { value: undefined };

/**
 * Finds the outlines of one face, or of every face in order, and gives their number. Each is a closed path that
 * repeats its first vertex: counter-clockwise around a face and clockwise around a hole, seen from the front.
 */
export function meshFaceOutlines(out: Polylines3, mesh: Readonly<Mesh>, face?: number): number {
  requireMesh('meshFaceOutlines', mesh);
  if (face === undefined) return traceOutlines(out, mesh);
  requireFace('meshFaceOutlines', mesh, face);
  const alone = meshClear(scratchRecord(singleFace, meshAlloc));
  meshCopyFace(alone, mesh, face);
  return traceOutlines(out, alone);
}

function traceOutlines(out: Polylines3, mesh: Readonly<Mesh>): number {
  const { faceIds, faceCount } = mesh;
  const cornerCount = 3 * mesh.triangleCount;
  const corners = cornersByPosition(mesh);
  const edges = edgesOf(corners, cornerCount, faceIds);
  const balance = edgeBalance(corners, edges, cornerCount);

  // A counting sort by face, of the half-edges that are left unmatched.
  const starts = scratchInt32(faceStarts, faceCount + 2).fill(0, 0, faceCount + 2);
  let rimCount = 0;
  for (let edge = 0; edge < cornerCount; edge++) {
    starts[faceIds[(edge / 3) | 0] + 2] += Math.abs(balance[edge]);
    rimCount += Math.abs(balance[edge]);
  }
  for (let at = 2; at <= faceCount; at++) starts[at] += starts[at - 1];
  const ends = scratchInt32(rimEnds, 2 * rimCount);
  for (let halfEdge = 0; halfEdge < cornerCount; halfEdge++) {
    const from = corners[halfEdge],
      to = corners[nextHalfEdge(halfEdge)];
    const direction = Math.sign(to - from);
    if (direction === 0 || direction !== Math.sign(balance[edges[halfEdge]])) continue;
    balance[edges[halfEdge]] -= direction;
    const slot = starts[faceIds[(halfEdge / 3) | 0] + 1]++;
    ends[2 * slot] = from;
    ends[2 * slot + 1] = to;
  }

  beginChains(out, mesh.positions, rimCount);
  for (let id = 0; id < faceCount; id++) chainEdges(out, mesh.positions, ends, starts[id], starts[id + 1], true);
  return out.count;
}
