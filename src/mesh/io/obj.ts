import { grow } from '../../core/grow.js';
import { copyNumbers } from '../../core/tuple.js';
import { copyMesh } from '../add.js';
import { appendTriangle, appendVertex, requireFiniteVertices } from '../builder.js';
import { meshAlloc, requireMesh, type Mesh } from '../mesh.js';
import { addRingNormal, cutFace, cutFan } from '../face/triangulate.js';
import { averageNormals, normalizeAt } from '../vertex-normals.js';
import { joinLines } from './lines.js';
import { NO_NORMAL, parseOBJ, type ObjContents } from './obj-parse.js';
import { formatVector, safeName, textOf, type FileContents, type MeshFileOptions } from './text.js';

/** What {@link meshFromOBJ} takes. */
export interface OBJReadOptions {
  /** Reads the vertices and faces of a file that is otherwise refused for geometry which a mesh cannot hold. */
  partial?: boolean;
}

/**
 * Replaces `out` with the faces of a Wavefront OBJ file, all its objects together. Each `f` is one face, and may be
 * concave. Vertices keep their order, with a copy at the end for each further normal; missing normals are averaged.
 * Throws a SyntaxError with the line of a fault, and then leaves `out` as it was.
 */
export function meshFromOBJ(out: Mesh, contents: FileContents, options?: OBJReadOptions): Mesh {
  const file = parseOBJ(textOf('meshFromOBJ', contents), options?.partial === true),
    mesh = meshAlloc();
  const { cornerVertices, vertexNormals } = addVertices(mesh, file);
  addFaces(mesh, cornerVertices, file.faceEnds);
  averageNormals(mesh, 0, 0);
  vertexNormals.forEach((normal = NO_NORMAL, vertex) => {
    const at = 3 * normal;
    if (normal === NO_NORMAL || !(file.normals[at] || file.normals[at + 1] || file.normals[at + 2])) return;
    for (let axis = 0; axis < 3; axis++) mesh.normals[3 * vertex + axis] = file.normals[at + axis];
    normalizeAt(mesh.normals, 3 * vertex);
  });
  return copyMesh(out, mesh);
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
    // Models do hold twisted faces, and a fan at least keeps them joined to their neighbours.
    const { corners, cornerCount } = cutFace(coords, offsets, 1, normal) ?? cutFan(count);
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
  const caller = 'meshToOBJ';
  const { positions, normals, indices, vertexCount, triangleCount } = mesh;
  requireMesh(caller, mesh);
  requireFiniteVertices(caller, positions, 3 * vertexCount);
  const corner = (at: number): string => `${indices[at] + 1}//${indices[at] + 1}`;
  return joinLines(caller, 'the mesh', `o ${safeName(options)}\n`, 2 * vertexCount + triangleCount, (line) => {
    if (line < vertexCount) return `v ${formatVector(positions, 3 * line)}`;
    if (line < 2 * vertexCount) return `vn ${formatVector(normals, 3 * (line - vertexCount))}`;
    const at = 3 * (line - 2 * vertexCount);
    return `f ${corner(at)} ${corner(at + 1)} ${corner(at + 2)}`;
  });
}
