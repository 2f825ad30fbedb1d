import { boxToPolyline } from '../../2d/box.js';
import type { BoxIn, VecIn } from '../../2d/types.js';
import { badCoordinate, findBadCoordinate } from '../../2d/walls/draft.js';
import { gatherWalls, wallListAlloc, type WallList } from '../../2d/walls/gather.js';
import { ALL_WALLS, maskBits, requireBuilt, type Walls } from '../../2d/walls/walls.js';
import { windingAt } from '../../2d/walls/winding.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { copy4 } from '../../core/tuple.js';
import { POSITIVE } from '../boolean/classify.js';
import { overlay } from '../boolean/overlay.js';
import { polygonClipToBox } from '../clip/outline.js';
import { polygonAlloc, polygonClear, polygonCopy, type Polygon } from '../polygon.js';
import { polygonIsValid } from '../validity/validate.js';
import {
  beginCulling,
  cullingAlloc,
  dropHiddenWalls,
  moveNearWallsFirst,
  orderSpans,
  type Culling,
} from './culling.js';
import { envelopeAlloc, findEnvelope, type Envelope } from './envelope.js';
import { goesRoundEye, traceOutline } from './outline.js';
import { addBlindSectors, addEdge, addWalls, beginView, viewAlloc, type View } from './spans.js';

interface Sight {
  readonly box: Float64Array;
  /** A box with the eye strictly inside: the caller's, or else a larger one. */
  readonly frame: Float64Array;
  readonly frameOutline: Float64Array;
  readonly nearby: WallList;
  readonly view: View;
  readonly culling: Culling;
  readonly envelope: Envelope;
  readonly ring: Polygon;
}

const sightSlot: Scratch<Sight> = { value: undefined };

function sightAlloc(): Sight {
  return {
    box: new Float64Array(4),
    frame: new Float64Array(4),
    frameOutline: new Float64Array(10),
    nearby: wallListAlloc(),
    view: viewAlloc(),
    culling: cullingAlloc(),
    envelope: envelopeAlloc(),
    ring: polygonAlloc(),
  };
}

/**
 * What `point` sees within a finite box, as a valid polygon. The point may be outside the box, and walls may cross.
 * A one-way wall hides only what is behind it from its front. A point inside a solid sees nothing, and one on a face
 * sees only the outside. Other walls through the point hide nothing.
 */
export function wallsVisibility(
  outPolygon: Polygon,
  walls: Readonly<Walls>,
  point: VecIn,
  box: BoxIn,
  mask = ALL_WALLS,
): Polygon {
  const caller = 'wallsVisibility';
  requireBuilt(caller, walls);
  const bits = maskBits(caller, mask),
    badInPoint = findBadCoordinate(point, 0, 2),
    badInBox = findBadCoordinate(box, 0, 4);
  if (badInPoint < 2) throw badCoordinate(caller, 'a coordinate of point', point[badInPoint]);
  if (box[0] >= box[2] || box[1] >= box[3]) return polygonClear(outPolygon);
  if (badInBox < 4) throw badCoordinate(caller, 'a side of box', box[badInBox]);

  const sight = scratchRecord(sightSlot, sightAlloc),
    { view, ring } = sight;
  view.eye[0] = point[0];
  view.eye[1] = point[1];
  copy4(sight.box, 0, box, 0);
  const isInBox = setFrame(sight);
  lookAround(sight, walls, bits);
  const spanCount = orderSpans(sight.culling, view);
  findEnvelope(sight.envelope, view, sight.culling.order, spanCount);
  traceOutline(polygonClear(ring), view, sight.envelope, sight.frame);
  // Rounding may fold the ring, and an eye between two solids may pinch it.
  if (ring.partCount > 0 && !goesRoundEye(ring, view.eye) && !polygonIsValid(ring))
    overlay(caller, ring, POSITIVE, ring, null, null, 0);
  return isInBox ? polygonCopy(outPolygon, ring) : polygonClipToBox(outPolygon, ring, sight.box);
}

/** Returns true if the box itself can be the frame. */
function setFrame({ box, frame, view: { eye } }: Sight): boolean {
  copy4(frame, 0, box, 0);
  if (Math.min(eye[0] - box[0], eye[1] - box[1], box[2] - eye[0], box[3] - eye[1]) > 1e-150) return true;
  for (let axis = 0; axis < 2; axis++) {
    const min = Math.min(box[axis], eye[axis]),
      max = Math.max(box[axis + 2], eye[axis]),
      room = (max - min) / 64 + 1e-14 * (Math.abs(min) + Math.abs(max)) + 1e-150;
    frame[axis] = min - room;
    frame[axis + 2] = max + room;
  }
  return false;
}

/** Fills the view with the sides of the frame and the walls within it that may be seen. */
function lookAround({ frame, frameOutline, nearby, view, culling }: Sight, walls: Readonly<Walls>, mask: number): void {
  const count = gatherWalls(nearby, walls, frame, mask);
  beginView(view, count + 5, windingAt(walls, view.eye, mask));
  boxToPolyline(frameOutline, frame);
  for (let at = 0; at < 8; at += 2) addEdge(view, frameOutline, at, at + 2);
  beginCulling(culling, count);
  const { ids } = nearby,
    nearCount = moveNearWallsFirst(ids, count, walls.segments, view.eye);
  addWalls(view, walls, ids, 0, nearCount);
  addWalls(view, walls, ids, nearCount, dropHiddenWalls(culling, view, walls.segments, ids, nearCount, count));
  addBlindSectors(view);
}
