/** The point is in the interior of the region. */
export const INSIDE = 1;
/** The point is on the outline of the region, or within the tolerance of it. */
export const BOUNDARY = 0;
/** The point is not in the region. */
export const OUTSIDE = -1;

/** What every `…LocatePoint` returns. */
export type PointLocation = typeof INSIDE | typeof BOUNDARY | typeof OUTSIDE;
