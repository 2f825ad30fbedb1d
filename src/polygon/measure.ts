import { polygonRingCount, type Polygon } from './polygon.js';

const total = /* @__PURE__ */ new Float64Array(1);

/** The area of a valid polygon: that of its outer rings less that of its holes. */
export function polygonArea(polygon: Readonly<Polygon>): number {
  sumArea(polygon);
  return total[0];
}

function sumArea(polygon: Readonly<Polygon>): void {
  const coords = polygon.coords,
    ringOffsets = polygon.ringOffsets;
  let sum = 0;
  for (let ring = 0, ringCount = polygonRingCount(polygon); ring < ringCount; ring++) {
    const first = 2 * ringOffsets[ring],
      last = 2 * ringOffsets[ring + 1] - 2;
    // Measured from the ring's first vertex, so that a small ring far from the origin keeps its digits.
    const x0 = coords[first],
      y0 = coords[first + 1];
    let ringSum = 0;
    for (let at = first + 2; at < last - 2; at += 2)
      ringSum += (coords[at] - x0) * (coords[at + 3] - y0) - (coords[at + 1] - y0) * (coords[at + 2] - x0);
    sum += ringSum;
  }
  total[0] = sum / 2;
}
