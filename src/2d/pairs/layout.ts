// What the plain search for pairs shares with its twin. AssemblyScript compiles this file too.

/** An entry is 4 times the id of a box, plus `1 << axis` for each axis on which the box began in an earlier slab. */
export const GUEST_BITS = 3;

// The slots of a survey. Each is followed by the same for y.
/** Where the first cell starts. */
export const ORIGIN = 0;
/** The reciprocal of the length that the cells divide. */
export const PER_LENGTH = 2;
export const SURVEY_LENGTH = 4;

export const MAX_SLABS = 1024;
/** The longest list that is swept, so that its working memory stays in the cache. */
export const MAX_SWEEP = 2048;
export const COLUMNS_PER_BOX = 2;

/** A sweep confirms its suspects, and counts its cost, each time it has tried this many candidates. */
export const CANDIDATES_PER_ROUND = 1024;
// A sweep gives up beyond so many candidates for each box of its list, each box done and each overlap found.
export const CANDIDATES_PER_BOX = 2;
export const CANDIDATES_PER_BOX_DONE = 16;
export const CANDIDATES_PER_OVERLAP = 8;

/** The bytes that the SIMD stages work in, beside the stack. */
export const WORK_BYTES = 4096 + 22 * MAX_SWEEP + 64;
