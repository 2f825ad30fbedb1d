import { copyNumbers } from '../../core/tuple.js';
import { appendTriangle, appendVertex } from '../builder.js';
import { meshClear, type Mesh } from '../mesh.js';
import { addRingNormal, triangulateFace } from '../face/triangulate.js';
import { averageNormals, normalizeAt } from '../vertex-normals.js';
import { parseOBJ } from './obj-parse.js';
import { formatVector, safeName, textOf, type FileContents, type MeshFileOptions } from './text.js';

/**
 * Replaces `out` with the faces of a Wavefront OBJ file, all its objects together. Each `f` is one face, and may be
 * concave. Vertices keep their order, with a copy at the end for each further normal; missing normals are averaged.
 * Throws a SyntaxError with the line of a fault, and then leaves `out` as it was.
 */
export function meshFromOBJ(out: Mesh, contents: FileContents): Mesh {
  const { positions, normals, faces } = parseOBJ(textOf('meshFromOBJ', contents));
  const addPoint = (point: number): number =>
    appendVertex(out, positions[3 * point], positions[3 * point + 1], positions[3 * point + 2]);
  const pointCount = positions.length / 3;
  meshClear(out);
  for (let point = 0; point < pointCount; point++) addPoint(point);

  const normalOf = new Array<number | undefined>(pointCount);
  const copies = new Map<number, number>();
  const vertexFor = (point: number, normal: number): number => {
    if ((normalOf[point] ??= normal) === normal) return point;
    const key = (normal + 1) * pointCount + point;
    const vertex = copies.get(key) ?? addPoint(point);
    copies.set(key, vertex);
    normalOf[vertex] = normal;
    return vertex;
  };
  for (const face of faces) {
    const vertices = face.points.map((point, i) => vertexFor(point, face.normals[i]));
    const corners = triangulate(positions, face.points);
    for (let at = 0; at < corners.length; at += 3)
      appendTriangle(out, vertices[corners[at]], vertices[corners[at + 1]], vertices[corners[at + 2]], out.faceCount);
    out.faceCount++;
  }

  averageNormals(out, 0, 0);
  normalOf.forEach((normal = -1, vertex) => {
    if (normal < 0 || !(normals[3 * normal] || normals[3 * normal + 1] || normals[3 * normal + 2])) return;
    copyNumbers(out.normals, 3 * vertex, normals, 3 * normal, 3);
    normalizeAt(out.normals, 3 * vertex);
  });
  return out;
}

function triangulate(positions: number[], points: number[]): number[] {
  if (points.length === 3) return [0, 1, 2];
  const coords = new Float64Array(3 * points.length),
    normal = new Float64Array(3);
  points.forEach((point, i) => copyNumbers(coords, 3 * i, positions, 3 * point, 3));
  addRingNormal(normal, coords, 0, points.length);
  // Models do hold twisted faces, and a fan at least keeps them joined to their neighbours.
  return triangulateFace(coords, [0, points.length], normal) ?? points.slice(2).flatMap((_, i) => [0, i + 1, i + 2]);
}

/** Writes the text of an OBJ file, with every digit of the positions and normals. Each triangle is an `f`. */
export function meshToOBJ(mesh: Readonly<Mesh>, options: MeshFileOptions = {}): string {
  const lines = [`o ${safeName(options)}`];
  for (let at = 0; at < 3 * mesh.vertexCount; at += 3) lines.push(`v ${formatVector(mesh.positions, at)}`);
  for (let at = 0; at < 3 * mesh.vertexCount; at += 3) lines.push(`vn ${formatVector(mesh.normals, at)}`);
  const corner = (at: number): string => `${mesh.indices[at] + 1}//${mesh.indices[at] + 1}`;
  for (let at = 0; at < 3 * mesh.triangleCount; at += 3)
    lines.push(`f ${corner(at)} ${corner(at + 1)} ${corner(at + 2)}`);
  return `${lines.join('\n')}\n`;
}
