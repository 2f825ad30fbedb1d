/** Stands in a list of indices where there is no item. */
export const NONE = -1;
