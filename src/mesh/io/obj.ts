import { grow } from '../../core/grow.js';
import { copyNumbers } from '../../core/tuple.js';
import { appendTriangle, appendVertex } from '../builder.js';
import { meshClear, type Mesh } from '../mesh.js';
import { addRingNormal, cutFace, cutFan, faceCorners } from '../face/triangulate.js';
import { averageNormals, normalizeAt } from '../vertex-normals.js';
import { NO_NORMAL, parseOBJ, type ObjContents } from './obj-parse.js';
import { formatVector, safeName, textOf, type FileContents, type MeshFileOptions } from './text.js';

/**
 * Replaces `out` with the faces of a Wavefront OBJ file, all its objects together. Each `f` is one face, and may be
 * concave. Vertices keep their order, with a copy at the end for each further normal; missing normals are averaged.
 * Throws a SyntaxError with the line of a fault, and then leaves `out` as it was.
 */
export function meshFromOBJ(out: Mesh, contents: FileContents): Mesh {
  const file = parseOBJ(textOf('meshFromOBJ', contents));
  const { cornerVertices, vertexNormals } = addVertices(meshClear(out), file);
  addFaces(out, cornerVertices, file.faceEnds);
  averageNormals(out, 0, 0);
  vertexNormals.forEach((normal = NO_NORMAL, vertex) => {
    const at = 3 * normal;
    if (normal === NO_NORMAL || !(file.normals[at] || file.normals[at + 1] || file.normals[at + 2])) return;
    for (let axis = 0; axis < 3; axis++) out.normals[3 * vertex + axis] = file.normals[at + axis];
    normalizeAt(out.normals, 3 * vertex);
  });
  return out;
}

/** Gives the vertex of each corner, and which of the file's normals each vertex has. */
function addVertices(
  out: Mesh,
  { positions, cornerPoints, cornerNormals }: ObjContents,
): { cornerVertices: number[]; vertexNormals: (number | undefined)[] } {
  const addPoint = (point: number): number =>
    appendVertex(out, positions[3 * point], positions[3 * point + 1], positions[3 * point + 2]);
  const pointCount = positions.length / 3;
  for (let point = 0; point < pointCount; point++) addPoint(point);

  const vertexNormals = new Array<number | undefined>(pointCount);
  const copies = new Map<number, number>();
  const cornerVertices = cornerPoints.map((point, corner) => {
    const normal = cornerNormals[corner];
    if ((vertexNormals[point] ??= normal) === normal) return point;
    const key = (normal + 1) * pointCount + point;
    const vertex = copies.get(key) ?? addPoint(point);
    copies.set(key, vertex);
    vertexNormals[vertex] = normal;
    return vertex;
  });
  return { cornerVertices, vertexNormals };
}

function addFaces(out: Mesh, vertices: number[], faceEnds: number[]): void {
  const normal = new Float64Array(3),
    offsets = new Int32Array(2);
  let coords = new Float64Array(0),
    start = 0;
  for (const end of faceEnds) {
    const count = (offsets[1] = end - start);
    coords = grow(coords, 3 * count);
    for (let i = 0; i < count; i++) copyNumbers(coords, 3 * i, out.positions, 3 * vertices[start + i], 3);
    addRingNormal(normal.fill(0), coords, 0, count);
    let cornerCount = cutFace(coords, offsets, 1, normal);
    // Models do hold twisted faces, and a fan at least keeps them joined to their neighbours.
    if (cornerCount < 0) cornerCount = cutFan(count);
    const corners = faceCorners();
    for (let at = 0; at < cornerCount; at += 3) {
      const a = vertices[start + corners[at]],
        b = vertices[start + corners[at + 1]],
        c = vertices[start + corners[at + 2]];
      appendTriangle(out, a, b, c, out.faceCount);
    }
    out.faceCount++;
    start = end;
  }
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
