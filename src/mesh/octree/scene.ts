// Shows the mover a capsule among the triangles of a tree.
import { bodyAlloc, RADIUS } from '../../3d/collide/body.js';
import { beginCast, type Cast, castAlloc, repeatCast } from '../../3d/collide/cast-state.js';
import { castBodyAtTriangle } from '../../3d/collide/cast.js';
import { findContact, setNormal, setTouch, type Touch, touchAlloc } from '../../3d/collide/contact.js';
import { reverse, separateByFace, separationAlloc } from '../../3d/collide/separation.js';
import { type Corners, cornersAlloc } from '../../3d/corners.js';
import { DIRECTION } from '../../3d/intersect/ray-triangle.js';
import { closestPairAlloc, closestToSegment } from '../../3d/triangle-distance.js';
import { copy3, type Scene } from '../../core/mover/mover.js';
import { spareSurface, type Surface, type SurfaceList } from '../../core/mover/surface.js';
import { castAtTree } from './cast.js';
import {
  covers,
  gather,
  ITEM_SIZE,
  type Neighbourhood,
  neighbourhoodAlloc,
  nextNear,
  type Stretch,
  TRIANGLE,
} from './neighbourhood.js';
import type { Octree } from './octree.js';
import { octreeRaycastAny } from './raycast.js';

/** The scene of one move. */
export interface MeshScene extends Scene {
  tree: Readonly<Octree>;
  /** The body where it starts, and the triangles around it. */
  readonly near: Neighbourhood;
  /** What the casts of this move allow for rounding. */
  slop: number;
  /** Whether the body has been given more radius than it has. */
  isThickened: boolean;
  readonly casting: Cast;
  readonly stretch: Stretch;
}

/** The name in errors. */
export const CALLER = 'octreeMoveCapsule';

const corners = /* @__PURE__ */ cornersAlloc();
const placed = /* @__PURE__ */ bodyAlloc();
const closest = /* @__PURE__ */ closestPairAlloc();
const contact = /* @__PURE__ */ touchAlloc();
const face = /* @__PURE__ */ separationAlloc();
const ray = /* @__PURE__ */ new Float64Array(6);

/** Makes a scene that has yet to be given its body. */
export function meshSceneAlloc(tree: Readonly<Octree>): MeshScene {
  return {
    tree,
    near: neighbourhoodAlloc(),
    slop: NaN,
    isThickened: false,
    // Under half a slop off the floor, a body still fits below a lintel of its own height.
    casting: Object.assign(castAlloc(), { standOff: 0.25 }),
    stretch: { from: new Float64Array(3), to: new Float64Array(3), margin: NaN },
    cast,
    listSurfaces,
    isBuried,
    isClear,
  };
}

function cast(this: MeshScene, hit: Surface, offset: Float64Array, step: Float64Array): boolean {
  const { near, casting, stretch } = this;
  place(casting.body, near, offset);
  copy3(casting.move, step);
  copy3(stretch.from, offset);
  for (let axis = 0; axis < 3; axis++) stretch.to[axis] = offset[axis] + step[axis];
  stretch.margin = 4 * this.slop;
  if (!(covers(near, stretch) ? castNearby(casting, near, stretch) : castAtTree(CALLER, casting, this.tree)))
    return false;
  describe(hit, casting.first, casting.corners);
  hit.fraction = casting.first.fraction;
  return true;
}

function castNearby(casting: Cast, near: Readonly<Neighbourhood>, stretch: Stretch): boolean {
  if (!beginCast(casting)) return false;
  const { move, first } = casting;
  const { from, to } = stretch;
  do {
    for (let at = 0; at < near.end; at += ITEM_SIZE) {
      for (let axis = 0; axis < 3; axis++) to[axis] = from[axis] + first.fraction * move[axis];
      at = nextNear(corners, near, stretch, at);
      if (at < near.end) castBodyAtTriangle(casting, corners, near.items[at + TRIANGLE] | 0);
    }
  } while (repeatCast(casting));
  return casting.isBlocked;
}

function listSurfaces(this: MeshScene, list: SurfaceList, offset: Float64Array): void {
  const { near, stretch, slop } = this;
  copy3(stretch.from, offset);
  copy3(stretch.to, offset);
  stretch.margin = list.reach + slop;
  if (!covers(near, stretch)) {
    copy3(near.centre, offset);
    near.reach = 4 * stretch.margin;
    gather(CALLER, near, this.tree);
  }
  place(placed, near, offset);
  for (let at = 0; (at = nextNear(corners, near, stretch, at)) < near.end; at += ITEM_SIZE) {
    closestToSegment(closest, corners, placed);
    const distance = Math.sqrt(closest.distanceSq);
    if (distance - placed[RADIUS] > list.reach) continue;
    if (distance <= slop) {
      findContact(contact, corners, placed);
    } else {
      setTouch(contact, closest, placed);
      // Beside a joint, the way from the edge is the face's normal but for rounding.
      separateByFace(face, corners, placed);
      if (face.behind > face.ahead) reverse(face);
      if (face.ahead > 0 && face.ahead >= distance - slop) setNormal(contact, face);
    }
    describe(spareSurface(list), contact, corners);
    list.count++;
  }
}

/**
 * Triangles have two sides, so there is no inside to be buried in. But a body that overlaps only by the radius that
 * it was given must not be freed to the far side of a wall.
 */
function isBuried(this: MeshScene, offset: Float64Array): boolean {
  if (!this.isThickened || (offset[0] === 0 && offset[1] === 0 && offset[2] === 0)) return false;
  const { body } = this.near;
  const { casting } = this;
  for (let i = 0; i < RADIUS; i++) casting.body[i] = (body[i % 3] + body[3 + (i % 3)]) / 2;
  casting.body[RADIUS] = 0;
  copy3(casting.move, offset);
  return castAtTree(CALLER, casting, this.tree);
}

function isClear(this: MeshScene, point: Float64Array, step: Float64Array): boolean {
  for (let axis = 0; axis < 3; axis++) {
    ray[axis] = point[axis];
    ray[DIRECTION + axis] = step[axis];
  }
  return !octreeRaycastAny(this.tree, ray, 1);
}

function place(out: Float64Array, { body }: Readonly<Neighbourhood>, offset: Float64Array): void {
  for (let axis = 0; axis < 3; axis++) {
    out[axis] = body[axis] + offset[axis];
    out[axis + 3] = body[axis + 3] + offset[axis];
  }
  out[RADIUS] = body[RADIUS];
}

function describe(surface: Surface, touch: Readonly<Touch>, triangle: Corners): void {
  surface.normalX = touch.nx;
  surface.normalY = touch.ny;
  surface.normalZ = touch.nz;
  surface.x = touch.x;
  surface.y = touch.y;
  surface.z = touch.z;
  surface.distance = 0 - touch.depth;
  for (let i = 0; i < 9; i++) surface.corners[i] = triangle[i];
}
