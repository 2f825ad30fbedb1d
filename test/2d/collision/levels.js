// Levels for the mover. A plan lists rings and lines in a frame of its own, with y up; `buildLevel` turns it into
// walls anywhere, and into a judge that shares no code with them.
import { createRequire } from 'node:module';
import * as k from 'shapekernel';
import { feature } from 'topojson-client';
import { pairsOf } from './shapes.js';

export const boxRing = (x0, y0, x1, y1) => [x0, y0, x1, y0, x1, y1, x0, y1];

/** A floor of separate unit tiles whose top is at `y`. */
export const tileRow = (from, to, y) =>
  Array.from({ length: to - from }, (_, i) => boxRing(from + i, y - 1, from + i + 1, y));

const ringsOf = ({ coords, ringOffsets, partOffsets, partCount }) =>
  Array.from({ length: partOffsets[partCount] }, (_, i) => [
    ...coords.subarray(2 * ringOffsets[i], 2 * ringOffsets[i + 1] - 2),
  ]);
const polygonOf = (ring) => k.polygonFromPolyline(k.polygonAlloc(), ring);

/** Each gives `{ solids, rooms, lines, oneWays, polygon, tiles }`, all optional, within 40 by 24. */
export const PLANS = {
  tiles(random) {
    const isBorder = (i) => i < 40 || i >= 920 || i % 40 === 0 || i % 40 === 39;
    const cells = Array.from({ length: 960 }, (_, i) =>
      isBorder(i) || random.between(0, 1) < 0.17 ? random.integer(1, 2) : 0,
    );
    return { tiles: cells };
  },
  slopes(random) {
    const solids = [];
    for (let x = 0, y = 4; x < 40; x += 2) {
      const next = Math.min(Math.max(y + random.pick([0, 0, 0.5, -0.5, 1, -1, 2, -2, 4, -4]), 1), 14);
      const low = Math.min(y, next);
      solids.push(boxRing(x, -1, x + 2, low));
      if (next !== y) solids.push([x, low, x + 2, low, next > y ? x + 2 : x, Math.max(y, next)]);
      y = next;
    }
    return { solids, rooms: [boxRing(0, -1, 40, 24)] };
  },
  stairs(random) {
    const solids = [];
    for (let x = 0, y = 2, sign = 1; x < 40;) {
      const tread = random.pick([0.25, 0.5, 0.5, 2]);
      if (random.between(0, 1) < 0.1 || y > 12 || y < 1.5) sign = y > 6 ? -1 : 1;
      solids.push(boxRing(x, -1, x + tread, y));
      x += tread;
      y += sign * random.pick([0.125, 0.25, 0.25, 0.5]);
    }
    return { solids, rooms: [boxRing(0, -1, 40, 14)] };
  },
  wedges(random) {
    const star = Array.from({ length: 24 }, (_, i) => {
      const angle = ((i + random.between(-0.45, 0.45)) * Math.PI) / 12,
        reach = i % 2 ? 1 : random.between(0.2, 0.9);
      return [20 + 20 * reach * Math.cos(angle), 12 + 12 * reach * Math.sin(angle)];
    });
    const spikes = Array.from({ length: 8 }, () => {
      const [x, y] = [random.between(4, 36), random.between(2, 22)];
      return [
        x,
        y,
        x + random.between(1, 6),
        y + random.between(-2, 0),
        x + random.between(0, 3),
        y + random.between(0.01, 3),
      ];
    });
    return { rooms: [star.flat()], solids: spikes };
  },
  'thin walls'(random) {
    const rooms = Array.from({ length: 7 }, () =>
      [0, 0, 0].flatMap(() => [random.between(0, 40), random.between(0, 24)]),
    );
    const lines = Array.from({ length: 30 }, () => {
      const [x, y] = [random.integer(1, 39), random.integer(1, 23)];
      return [x, y, x + random.integer(-3, 3), y + random.integer(-3, 3)];
    });
    return { rooms: [boxRing(0, 0, 40, 24), ...rooms], lines };
  },
  'one-way platforms'(random) {
    const oneWays = Array.from({ length: 30 }, () => {
      const [x, y] = [random.integer(-2, 38), random.integer(1, 20)];
      return [x, y, x + 2, y, x + 4, y + random.pick([0, 0, 1, -1])];
    });
    return { solids: tileRow(0, 40, 0), rooms: [boxRing(0, -1, 40, 24)], oneWays };
  },
  caves(random) {
    const polygon = polygonOf(boxRing(-2, -2, 42, 26)),
      ring = new Float64Array(34);
    for (let i = 0; i < 45; i++) {
      k.circleToPolyline(ring, [random.between(4, 36), random.between(4, 20), random.between(1, 3.5)]);
      k.polygonDifference(polygon, polygon, polygonOf(ring));
    }
    return { polygon };
  },
  'state borders'(random) {
    const atlas = createRequire(import.meta.url)('us-atlas/states-albers-10m.json');
    const { geometry } = feature(atlas, random.pick(atlas.objects.states.geometries));
    const outlines =
      geometry.type === 'Polygon' ? [geometry.coordinates[0]] : geometry.coordinates.map(([outer]) => outer);
    const outline = outlines
      .map((ring) => ring.slice(1).flat())
      .sort((a, b) => Math.abs(k.polylineArea(b)) - Math.abs(k.polylineArea(a)))[0];
    const [minX, minY, maxX, maxY] = k.pointsBounds([], outline);
    return {
      rooms: [
        pairsOf(outline).flatMap(([x, y]) => [(40 * (x - minX)) / (maxX - minX), (24 * (y - minY)) / (maxY - minY)]),
      ],
    };
  },
};

export function buildLevel(
  { solids = [], rooms = [], lines = [], oneWays = [], polygon, tiles },
  frame = [0, 0, 1, 0],
) {
  const place = (flat) => pairsOf(flat).flatMap((point) => k.framePointAt([], frame, point));
  const walls = k.wallsAlloc(),
    up = k.vecCreate(-frame[3], frame[2]),
    isPlain = k.frameExactEquals(frame, [0, 0, 1, 0]);
  const tileRings = (tiles ?? []).flatMap((cell, i) =>
    cell ? [boxRing(i % 40, (i / 40) | 0, (i % 40) + 1, ((i / 40) | 0) + 1)] : [],
  );
  if (tiles && isPlain) k.wallsAddTiles(walls, tiles, 40, 1);
  for (const ring of isPlain ? solids : [...solids, ...tileRings]) k.wallsAddPolygon(walls, polygonOf(place(ring)));
  if (polygon) k.wallsAddPolygon(walls, k.polygonTransformBy(k.polygonAlloc(), polygon, k.mat2dFromFrame([], frame)));
  for (const ring of rooms) k.wallsAddPolyline(walls, place([...ring, ring[0], ring[1]]));
  for (const line of lines) k.wallsAddPolyline(walls, place(line));
  for (const line of oneWays) k.wallsAddPolyline(walls, place(line), { oneWay: up });
  const judge = createJudge([...solids, ...tileRings], polygon ? ringsOf(polygon) : [], rooms, lines);
  return { walls: k.wallsBuild(walls), up, frame, judge, oneWays };
}

/** Answers in the plan's own frame. */
function createJudge(solids, polygonRings, rooms, lines) {
  const rows = new Map();
  const add = (points, region, isClosed) => {
    for (let i = isClosed ? 0 : 1; i < points.length; i++) {
      const [[x0, y0], [x1, y1]] = [points.at(i - 1), points[i]];
      for (let row = Math.floor(Math.min(y0, y1)); row <= Math.max(y0, y1); row++)
        rows.set(row, [...(rows.get(row) ?? []), { x0, y0, x1, y1, region }]);
    }
  };
  [...rooms, ...solids].forEach((ring, region) => add(pairsOf(ring), region, true));
  for (const ring of polygonRings) add(pairsOf(ring), rooms.length + solids.length, true);
  for (const line of lines) add(pairsOf(line), -1, false);
  const parity = new Uint8Array(rooms.length + solids.length + 1);

  return {
    /** Compartment 0 is the open air around a level of rooms. */
    leastCompartment: Math.min(rooms.length, 1),
    /** A bit for each room that holds the point, or -1 in a solid. */
    compartment(x, y) {
      const edges = rows.get(Math.floor(y)) ?? [];
      for (const { x0, y0, x1, y1, region } of edges)
        if (region >= 0 && y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) parity[region] ^= 1;
      let bits = 0;
      for (const { region } of edges) {
        if (parity[region]) bits |= region < rooms.length ? 1 << region : -1;
        if (region >= 0) parity[region] = 0;
      }
      return bits;
    },
    /** The signed distance from the walls, up to 0.25, of a box with these half sides that is grown by `radius`. */
    clearance(x, y, { halfWidth, halfHeight, radius }) {
      const reachX = halfWidth + radius + 0.25,
        reachY = halfHeight + radius + 0.25;
      let least = 0.25;
      for (let row = Math.floor(y - reachY); row <= y + reachY; row++) {
        for (const { x0, y0, x1, y1 } of rows.get(row) ?? []) {
          if (Math.max(x0, x1) < x - reachX || Math.min(x0, x1) > x + reachX) continue;
          least = Math.min(least, boxToSegment(halfWidth, halfHeight, x0 - x, y0 - y, x1 - x, y1 - y) - radius);
        }
      }
      return least;
    },
  };
}

/** The signed distance from a box about the origin to a segment. */
function boxToSegment(halfWidth, halfHeight, x0, y0, x1, y1) {
  const dx = x1 - x0,
    dy = y1 - y0,
    lengthSq = dx * dx + dy * dy;
  const apart = Math.max(
    Math.min(x0, x1) - halfWidth,
    -Math.max(x0, x1) - halfWidth,
    Math.min(y0, y1) - halfHeight,
    -Math.max(y0, y1) - halfHeight,
    lengthSq > 0
      ? (Math.abs(dx * y0 - dy * x0) - halfWidth * Math.abs(dy) - halfHeight * Math.abs(dx)) / Math.sqrt(lengthSq)
      : -Infinity,
  );
  if (apart <= 0) return apart;
  let leastSq = Math.min(
    Math.max(Math.abs(x0) - halfWidth, 0) ** 2 + Math.max(Math.abs(y0) - halfHeight, 0) ** 2,
    Math.max(Math.abs(x1) - halfWidth, 0) ** 2 + Math.max(Math.abs(y1) - halfHeight, 0) ** 2,
  );
  for (let corner = 0; corner < 4 && lengthSq > 0; corner++) {
    const x = (corner & 1 ? halfWidth : -halfWidth) - x0,
      y = (corner & 2 ? halfHeight : -halfHeight) - y0;
    const t = Math.min(Math.max((x * dx + y * dy) / lengthSq, 0), 1);
    leastSq = Math.min(leastSq, (x - t * dx) ** 2 + (y - t * dy) ** 2);
  }
  return Math.sqrt(leastSq);
}

export const BODIES = {
  box: { halfWidth: 0.5, halfHeight: 0.5, radius: 0 },
  'tall box': { halfWidth: 0.35, halfHeight: 0.9, radius: 0 },
  circle: { halfWidth: 0, halfHeight: 0, radius: 0.5 },
  capsule: { halfWidth: 0, halfHeight: 0.5, radius: 0.4 },
};

/** A body in a level, which is steered and read in the plan's own frame. */
export function createActor({ walls, frame, up }, shape, x, y, options = {}) {
  const { halfWidth, halfHeight, radius } = shape,
    [, , cos, sin] = frame;
  const collider = k.colliderFromConvex(
    k.colliderAlloc(),
    boxRing(-halfWidth, -halfHeight, halfWidth, halfHeight),
    radius,
  );
  k.colliderPlace(collider, collider, [...k.framePointAt([], frame, [x, y]), cos, sin]);
  const result = k.moveAlloc(),
    step = k.vecAlloc(),
    bounds = k.boxAlloc();
  const settings = {
    up: options.topDown ? undefined : up,
    maxSlope: options.maxSlope,
    stepHeight: options.stepHeight,
    snapDistance: options.snapDistance,
    gap: options.gap,
  };
  const actor = {
    x,
    y,
    dx: 0,
    dy: 0,
    flags: 0,
    collider,
    result,
    /** Asks for a move, and sets `dx`, `dy` and `flags`. */
    ask(dx, dy) {
      k.wallsMove(result, walls, collider, k.vecSet(step, cos * dx - sin * dy, sin * dx + cos * dy), settings);
      actor.dx = cos * result[0] + sin * result[1];
      actor.dy = cos * result[1] - sin * result[0];
      actor.flags = k.moveFlags(result);
      return actor;
    },
    move(dx, dy) {
      actor.ask(dx, dy);
      k.colliderBounds(bounds, k.colliderTranslate(collider, collider, result));
      k.framePointToLocal(step, frame, k.boxCenter(step, bounds));
      [actor.x, actor.y] = step;
      return actor;
    },
  };
  return actor;
}
