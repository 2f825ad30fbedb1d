/** The exports of assembly/pairs.ts and assembly/circles.ts. */
export interface PairsKernels {
  pairsBegin(
    entries: number,
    count: number,
    boxes: number,
    work: number,
    out: number,
    room: number,
    layers: number,
    masks: number,
  ): number;
  pairsCut(entries: number, size: number, axis: number, slabs: number, boxes: number, work: number): number;
  pairsSweep(
    entries: number,
    size: number,
    axis: number,
    found: number,
    mayGiveUp: number,
    boxes: number,
    work: number,
  ): number;
  pairsTryAll(entries: number, size: number, found: number, mayGiveUp: number, boxes: number, work: number): number;
  circlesBounds(out: number, centers: number, radii: number, radiusStride: number, count: number): void;
  circlePairsAreSound(
    idPairs: number,
    count: number,
    centers: number,
    radii: number,
    radiusStride: number,
    circleCount: number,
  ): number;
  circlesCollidePairs(
    outIdPairs: number,
    outContacts: number,
    room: number,
    centers: number,
    radii: number,
    radiusStride: number,
    idPairs: number,
    count: number,
  ): number;
}
