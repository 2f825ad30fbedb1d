import type { Vec3In } from '../../3d/types.js';
import type { NumbersIn } from '../../core/types.js';
import { meshTruncate } from '../builder.js';
import { requireMesh, type Mesh } from '../mesh.js';
import { appendCorner, finishConvexFace } from '../face/convex.js';
import { applyPlacement, NO_OPTIONS, readPair, readSizes, requireOptions, type SolidOptions } from './options.js';

/** The options of {@link meshAddWedge}. Each taper is `[from, to]`, or one number for `[0, to]`. */
export interface WedgeOptions extends SolidOptions {
  /** The range of z at the far end. The default is 0, an edge on the ground. */
  readonly taperHeight?: number | NumbersIn;
  /** The range of x at the far end. The default is the full width. */
  readonly taperWidth?: number | NumbersIn;
}

/** The bottom, front, right, back, left and top. The bits of a corner say whether its x, y and z are the greater. */
const FACE_CORNERS = [0, 2, 3, 1, 0, 1, 5, 4, 1, 3, 7, 5, 3, 2, 6, 7, 2, 0, 4, 6, 4, 5, 7, 6];

const sizes = /* @__PURE__ */ new Float64Array(3);
/** The range of x at the far end, then that of z. */
const farEnd = /* @__PURE__ */ new Float64Array(4);
const corner = /* @__PURE__ */ new Float64Array(3);

/**
 * Appends the box from the origin to `size`, and gives its first face id. One number makes a cube.
 * The faces are the bottom, front (y = 0), right, back, left and top.
 */
export function meshAddCuboid(mesh: Mesh, size: number | Vec3In, options: SolidOptions = NO_OPTIONS): number {
  readBlock('meshAddCuboid', mesh, size, options);
  return addBlock(mesh, options);
}

/**
 * Appends a {@link meshAddCuboid | cuboid} that tapers along +y, and gives its first face id.
 * The far end may be a rectangle, an edge or a point; faces that shrink to nothing are left out.
 */
export function meshAddWedge(mesh: Mesh, size: number | Vec3In, options: WedgeOptions = NO_OPTIONS): number {
  readBlock('meshAddWedge', mesh, size, options);
  const taperHeight = 'taperHeight' in options ? (options.taperHeight ?? 0) : 0;
  if (typeof taperHeight === 'number') farEnd[3] = taperHeight;
  else readPair(farEnd, 2, taperHeight);
  if (!isRange(2)) throw badTaper('taperHeight', taperHeight);
  if ('taperWidth' in options) {
    const taperWidth = options.taperWidth;
    if (typeof taperWidth === 'number') farEnd[1] = taperWidth;
    else if (taperWidth !== undefined) readPair(farEnd, 0, taperWidth);
    if (!isRange(0)) throw badTaper('taperWidth', taperWidth);
  }
  return addBlock(mesh, options);
}

function readBlock(caller: string, mesh: Mesh, size: number | Vec3In, options: SolidOptions): void {
  requireMesh(caller, mesh);
  readSizes(sizes, caller, 'size', size);
  requireOptions(caller, options);
  farEnd[0] = farEnd[2] = 0;
  farEnd[1] = sizes[0];
  farEnd[3] = sizes[2];
}

function isRange(at: number): boolean {
  const extent = farEnd[at + 1] - farEnd[at];
  return extent >= 0 && extent < Infinity;
}

function badTaper(name: string, taper: unknown): RangeError {
  return new RangeError(
    `meshAddWedge: ${name} must be a size from 0 up, or a finite range that does not fall, not ${taper}`,
  );
}

function addBlock(mesh: Mesh, options: SolidOptions): number {
  const { vertexCount, triangleCount, faceCount } = mesh;
  try {
    for (let face = 0; face < 6; face++) {
      const first = mesh.vertexCount;
      for (let i = 4 * face; i < 4 * face + 4; i++) {
        const x = FACE_CORNERS[i] & 1,
          y = (FACE_CORNERS[i] >> 1) & 1,
          z = FACE_CORNERS[i] >> 2;
        corner[0] = y ? farEnd[x] : x * sizes[0];
        corner[1] = y * sizes[1];
        corner[2] = y ? farEnd[2 + z] : z * sizes[2];
        appendCorner(mesh, corner, 0);
      }
      finishConvexFace(mesh, first);
    }
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  applyPlacement(mesh, vertexCount, triangleCount, options);
  return faceCount;
}
