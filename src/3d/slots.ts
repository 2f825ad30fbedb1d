// Where the results of queries keep what is not their leading vector.

export const MESH_HIT_T = 3;
export const MESH_HIT_TRIANGLE = 4;

export const NEAREST3_T = 3;
export const NEAREST3_DISTANCE_SQ = 4;

export const CONTACT3_DEPTH = 3;
export const CONTACT3_X = 4;
export const CONTACT3_Y = 5;
export const CONTACT3_Z = 6;
export const CONTACT3_TRIANGLE = 7;

export const SWEEP3_FRACTION = 3;
export const SWEEP3_X = 4;
export const SWEEP3_Y = 5;
export const SWEEP3_Z = 6;
export const SWEEP3_TRIANGLE = 7;

export const MOVE3_NORMAL = 3;
export const MOVE3_FLAGS = 6;
