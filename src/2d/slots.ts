// Where the results of queries keep what is not their leading vector.

export const HIT_T0 = 2;
export const HIT_T1 = 3;

export const NEAREST_T = 2;
export const NEAREST_DISTANCE_SQ = 3;

export const CONTACT_DEPTH = 2;
export const CONTACT_X = 3;
export const CONTACT_Y = 4;
export const CONTACT_LENGTH = 5;

export const SWEEP_FRACTION = 2;
export const SWEEP_X = 3;
export const SWEEP_Y = 4;

export const PAIR_SECOND = 2;
export const PAIR_DISTANCE = 4;

/** Of a `WallCast` or a `WallContact`. */
export const WALL_NUMBER = 5;

export const MOVE_NORMAL = 2;
export const MOVE_FLAGS = 4;
