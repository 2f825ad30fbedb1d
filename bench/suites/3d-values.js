// The operations that games call most. ../single-values.js times all of them.
import { VALUE_CASES } from '../support/values-3d.js';

const MOST_CALLED = [
  'vec3Cross',
  'vec3Distance',
  'vec3Normalize',
  'vec3TransformBy',
  'vec3TransformByQuat',
  'quatMultiply',
  'quatSlerp',
  'quat2Multiply',
  'mat3NormalFromMat4',
  'mat4Multiply',
  'mat4Invert',
  'mat4FromRotationTranslationScale',
  'mat4Decompose',
  'mat4LookAt',
];

export default VALUE_CASES.filter(({ name }) => MOST_CALLED.includes(name));
