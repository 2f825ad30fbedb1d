// Reads the faces off a finished wavefront, and proves them right. Their sides pair up by construction, so if each
// face lies in the plane of its wall and falls into counter-clockwise triangles, they cover the part exactly once.
import { grow } from '../../core/grow.js';
import type { Faces } from './faces.js';
import { triangulateLastFace } from './triangulate.js';
import { mergedNode, type Wavefront } from './wavefront.js';

/** Fills `faces`, and tells whether they make a roof. */
export function traceFaces(faces: Faces, wave: Wavefront): boolean {
  const room = 2 * wave.vertexCount + 2;
  faces.nodes = grow(faces.nodes, 2 * room);
  faces.triangles = grow(faces.triangles, 3 * room);
  faces.walls = grow(faces.walls, room);
  faces.offsets = grow(faces.offsets, room);
  faces.triangleOffsets = grow(faces.triangleOffsets, room);
  faces.count = 0;
  for (let wall = 0; wall < wave.wallCount; wall++) if (!traceWall(faces, wave, wall)) return false;
  return true;
}

/** Follows the paths around a wall. Where another ring touches the wall they come down, and a new face begins. */
function traceWall(faces: Faces, wave: Wavefront, wall: number): boolean {
  const { nodes } = faces;
  let start = faces.offsets[faces.count],
    end = start + 2;
  nodes[start + 1] = mergedNode(wave, wave.wallEnds[wall]);
  for (let side = 2 * wave.wallEnds[wall]; side >= 0; side = wave.nextSides[side]) {
    const node = mergedNode(wave, side & 1 ? wave.origins[side >> 1] : wave.ends[side >> 1]);
    if (node === nodes[end - 1]) continue;
    if (end > start + 2 && node === nodes[end - 2]) end--;
    else if (node >= wave.wallCount) nodes[end++] = node;
    else {
      nodes[start] = node;
      // A needle too thin to rise has no faces.
      if (end > start + 2 && !closeFace(faces, wave, wall, end)) return false;
      start = faces.offsets[faces.count];
      end = start + 2;
      nodes[start + 1] = node;
    }
  }
  return true;
}

/** Adds the face whose nodes have been listed up to `end`, and tells whether it is sound. */
function closeFace(faces: Faces, wave: Wavefront, wall: number, end: number): boolean {
  const face = faces.count++,
    start = faces.offsets[face];
  faces.walls[face] = wall;
  faces.offsets[face + 1] = end;
  faces.triangleOffsets[face + 1] = faces.triangleOffsets[face];
  return faces.nodes[start] !== faces.nodes[start + 1] && triangulateLastFace(faces, wave, wall);
}
