// The list of all working memory, by which it can be freed.

/** A place for working memory. Declare it at module level as `{ value: undefined }`, which costs nothing at import. */
export interface Scratch<T> {
  value: T | undefined;
}

const inUse: Scratch<unknown>[] = [];

/** Gives the working memory in `slot`, calling `make` on first use. */
export function scratchRecord<T>(slot: Scratch<T>, make: () => T): T {
  if (slot.value === undefined) {
    slot.value = make();
    inUse.push(slot);
  }
  return slot.value;
}

/** Frees the working memory that the library keeps between calls. It is made again when next needed. */
export function releaseScratch(): void {
  for (const slot of inUse) slot.value = undefined;
  inUse.length = 0;
}
