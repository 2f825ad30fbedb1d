// Each 3D operation that a peer has too, for the differential tests and the benchmarks. A row has:
//
//   args        the kinds of our arguments: see kinds.js
//   gl          gl-matrix's name (default: ours, without the type)
//   mathcat     mathcat's name (default: gl-matrix's)
//   wgpu        wgpu-matrix's name (default: gl-matrix's)
//   three       the same call on three's objects
//   threeNeeds  a class of three, of which `three` takes one as a last argument to work in
//   tolerance   where a peer is less exact than doubles allow
//
// In place of a name there may be null, if that function means something else, or a function from the peer's
// namespace to an adapter that takes our arguments.
import * as matrices from './matrices.js';
import * as quaternions from './quaternions.js';
import * as vectors from './vectors.js';

export { drawArguments } from './kinds.js';

export const COUNTERPARTS = Object.entries({ ...vectors, ...quaternions, ...matrices }).flatMap(([type, rows]) =>
  Object.entries(rows).map(([operation, row]) => {
    const { gl = operation[0].toLowerCase() + operation.slice(1), mathcat = gl, wgpu = gl } = row;
    return { ...row, name: type + operation, type, gl, mathcat, wgpu };
  }),
);

/** The function that a row names in a peer's namespace, if there is one. */
export function findIn(namespace, name) {
  return typeof name === 'function' ? name(namespace) : namespace?.[name];
}

const THREE_CLASSES = {
  vec: 'Vector2',
  vec3: 'Vector3',
  vec4: 'Vector4',
  quat: 'Quaternion',
  mat3: 'Matrix3',
  mat4: 'Matrix4',
};

/** Makes three's object for a value. */
export function toThree(three, type, values) {
  return new three[THREE_CLASSES[type]]().fromArray(values);
}
