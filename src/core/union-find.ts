/** The root of the set that holds `item` in a union-find forest, with path halving (Tarjan and van Leeuwen, 1984). */
export function findRoot(parents: Int32Array, item: number): number {
  while (parents[item] !== item) item = parents[item] = parents[parents[item]];
  return item;
}
