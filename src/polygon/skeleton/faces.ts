/** The faces of the skeleton of one part. */
export interface Faces {
  count: number;
  /** The wall that each face rises from. */
  walls: Int32Array;
  /** Face `i` has the nodes from `offsets[i]` up to `offsets[i + 1]`, counter-clockwise, starting with its edge. */
  nodes: Int32Array;
  offsets: Int32Array;
  /** Three nodes each. Face `i` has those from `triangleOffsets[i]` up to `triangleOffsets[i + 1]`. */
  triangles: Int32Array;
  triangleOffsets: Int32Array;
}

export function facesAlloc(): Faces {
  const integers = new Int32Array(0);
  return {
    count: 0,
    walls: integers,
    nodes: integers,
    offsets: integers,
    triangles: integers,
    triangleOffsets: integers,
  };
}
