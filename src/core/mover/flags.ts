/** A bit in the flags of a move: the body stands on ground. */
export const ON_GROUND = 1;
/** A bit in the flags of a move: the body ran into, or ends against, something that is neither ground nor ceiling. */
export const ON_WALL = 2;
/** A bit in the flags of a move: the body ran into, or ends against, what would be ground if `up` were reversed. */
export const ON_CEILING = 4;
