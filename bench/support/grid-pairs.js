/**
 * A uniform grid as a game would write its own: told its bounds and a cell that no box exceeds, with no garbage.
 * It counting-sorts copies of the boxes by the cell of their least corner, so that neighbouring cells are two runs.
 */
export function gridPairs(count, side, cellSize) {
  const perCell = 1 / cellSize,
    columns = Math.ceil(side * perCell) + 3;
  const starts = new Int32Array(columns * columns + 1),
    cells = new Int32Array(count),
    ids = new Int32Array(count),
    sorted = new Float64Array(4 * count);
  return (out, boxes) => {
    starts.fill(0);
    for (let id = 0; id < count; id++)
      starts[(cells[id] = ((boxes[4 * id + 1] * perCell) | 0) * columns + ((boxes[4 * id] * perCell) | 0) + 1)]++;
    for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    for (let id = 0; id < count; id++) {
      const to = --starts[cells[id]];
      ids[to] = id;
      sorted[4 * to] = boxes[4 * id];
      sorted[4 * to + 1] = boxes[4 * id + 1];
      sorted[4 * to + 2] = boxes[4 * id + 2];
      sorted[4 * to + 3] = boxes[4 * id + 3];
    }
    let end = 0;
    for (let i = 0; i < count; i++) {
      const id = ids[i],
        cell = cells[id];
      const minX = sorted[4 * i],
        minY = sorted[4 * i + 1],
        maxX = sorted[4 * i + 2],
        maxY = sorted[4 * i + 3];
      // The rest of this cell and the next, then the three cells above.
      for (let row = 0, j = i + 1, stop = starts[cell + 2]; row < 2; row++) {
        for (; j < stop; j++) {
          const at = 4 * j;
          if (
            +(sorted[at] <= maxX) &
            +(sorted[at + 1] <= maxY) &
            +(sorted[at + 2] >= minX) &
            +(sorted[at + 3] >= minY)
          ) {
            out[end++] = Math.min(id, ids[j]);
            out[end++] = Math.max(id, ids[j]);
          }
        }
        j = starts[cell + columns - 1];
        stop = starts[cell + columns + 2];
      }
    }
    return end / 2;
  };
}
