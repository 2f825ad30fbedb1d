/** The ways in which a polygon can be invalid. */
export type PolygonFaultKind =
  /** The offsets do not describe parts and rings within the arrays. */
  | 'layout'
  /** A coordinate is NaN or infinite. */
  | 'notFinite'
  /** A ring does not end on its first vertex. */
  | 'openRing'
  /** A ring has fewer than three sides of any length. */
  | 'shortRing'
  /** A ring crosses itself or another. */
  | 'crossing'
  /** Two sides share more than a point, as in a spike or along a common border. */
  | 'overlap'
  /** A ring passes twice through one point. */
  | 'selfTouch'
  /** An outer ring runs clockwise, or a hole counter-clockwise. */
  | 'winding'
  /** A hole lies outside its part or within another hole. */
  | 'strayHole'
  /** A part lies in the interior of another. */
  | 'nestedPart'
  /** Rings that touch one another cut a part in two. */
  | 'splitPart';

/** What is wrong with a polygon, and where. */
export interface PolygonFault {
  kind: PolygonFaultKind;
  /** The ring at fault, as an index into `ringOffsets`, or -1 for a fault of layout. */
  ring: number;
  /** The ring that it meets or lies in, which may be the same one, or else -1. */
  otherRing: number;
  /** The place, which is NaN for a fault of layout. */
  x: number;
  y: number;
  /** All of this in a sentence. */
  message: string;
}

/** Where a fault is, kept apart from its report so that finding one allocates nothing. */
export interface FaultPlace {
  point: Float64Array;
  ring: number;
  otherRing: number;
}

export function placeAlloc(): FaultPlace {
  return { point: new Float64Array(2), ring: -1, otherRing: -1 };
}

/** Notes a fault at the point at offset `at`, and returns its kind. */
export function noteFault(
  out: FaultPlace,
  kind: PolygonFaultKind,
  coords: Float64Array,
  at: number,
  ring: number,
  otherRing: number,
): PolygonFaultKind {
  out.point[0] = coords[at];
  out.point[1] = coords[at + 1];
  out.ring = ring;
  out.otherRing = otherRing;
  return kind;
}

export function reportFault(kind: PolygonFaultKind, { point, ring, otherRing }: FaultPlace): PolygonFault {
  if (kind === 'layout') return { kind, ring: -1, otherRing: -1, x: NaN, y: NaN, message: describe(kind, '', '') };
  const [x, y] = point;
  const what = describe(kind, `ring ${ring}`, otherRing === ring ? 'itself' : `ring ${otherRing}`);
  return { kind, ring, otherRing, x, y, message: `${what} at (${x}, ${y})` };
}

function describe(kind: PolygonFaultKind, ring: string, other: string): string {
  switch (kind) {
    case 'layout':
      return 'the offsets must start at 0, increase, and stay within the arrays';
    case 'notFinite':
      return `${ring} has a coordinate that is not finite`;
    case 'openRing':
      return `${ring} does not return to its first vertex`;
    case 'shortRing':
      return `${ring} has fewer than three sides`;
    case 'crossing':
      return `${ring} crosses ${other}`;
    case 'overlap':
      return `${ring} runs along ${other}`;
    case 'selfTouch':
      return `${ring} touches itself`;
    case 'winding':
      return `${ring} runs the wrong way round`;
    case 'strayHole':
      return `${ring} is a hole outside the interior of its part`;
    case 'nestedPart':
      return `${ring} starts a part inside the part of ${other}`;
    case 'splitPart':
      return `${ring} cuts its part in two where it touches ${other}`;
  }
}
