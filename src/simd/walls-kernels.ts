/** The exports of assembly/walls-rays.ts and assembly/walls-circles.ts. */
export interface WallsKernels {
  castRays(outHits: number, rays: number, walls: number, mask: number, first: number, end: number): number;
  filterCircles(
    centers: number,
    radii: number,
    radiusStride: number,
    moves: number,
    walls: number,
    mask: number,
    first: number,
    end: number,
  ): number;
}
