/** What mat3 and mat4 have alike. `m` is the kind of matrix. */
const everyday = (m, size) => ({
  Create: { args: `number*${size}`, gl: 'fromValues', wgpu: 'create' },
  Clone: { args: m, three: (a) => a.clone() },
  Set: { args: `out number*${size}` },
  Copy: { args: `out ${m}`, three: (out, a) => out.copy(a) },
  Identity: { args: 'out', three: (out) => out.identity() },
  Equals: { args: `${m} twin`, wgpu: 'equalsApproximately' },
  ExactEquals: { args: `${m} twin`, wgpu: 'equals', three: (a, b) => a.equals(b) },
  Add: { args: `out ${m} ${m}` },
  Subtract: { args: `out ${m} ${m}` },
  Multiply: { args: `out ${m} ${m}`, three: (out, a, b) => out.multiplyMatrices(a, b) },
  MultiplyScalar: { args: `out ${m} number`, three: (out, a, scale) => out.copy(a).multiplyScalar(scale) },
  MultiplyScalarAndAdd: { args: `out ${m} ${m} number` },
  FrobeniusNorm: { args: m, gl: 'frob' },
  Transpose: { args: `out ${m}`, three: (out, a) => out.copy(a).transpose() },
  Determinant: { args: m, three: (a) => a.determinant() },
  Adjoint: { args: `out ${m}` },
  Invert: { args: `out ${m}`, three: (out, a) => out.copy(a).invert() },
});

export const mat3 = {
  ...everyday('mat3', 9),
  FromMat2d: { args: 'out mat2d' },
  FromMat4: { args: 'out mat4', three: (out, m) => out.setFromMatrix4(m) },
  NormalFromMat4: { args: 'out affine', three: (out, m) => out.getNormalMatrix(m) },
  FromQuat: { args: 'out rotation' },
  FromTranslation: { args: 'out vec', wgpu: 'translation', three: (out, by) => out.makeTranslation(by.x, by.y) },
  FromRotation: { args: 'out number', wgpu: 'rotation', three: (out, angle) => out.makeRotation(angle) },
  FromScaling: { args: 'out vec', wgpu: 'scaling', three: (out, by) => out.makeScale(by.x, by.y) },
  Projection: { args: 'out high high' },
  Translate: { args: 'out mat3 vec' },
  Rotate: { args: 'out mat3 number' },
  Scale: { args: 'out mat3 vec' },
};

const WEBGPU_DEPTH = 2001;
const SIDES = 'out low high low high fraction high';

export const mat4 = {
  ...everyday('mat4', 16),
  FromMat3: { args: 'out mat3', three: (out, m) => out.setFromMatrix3(m) },
  FromTranslation: { args: 'out vec3', wgpu: 'translation', three: (out, by) => out.makeTranslation(by.x, by.y, by.z) },
  FromScaling: { args: 'out vec3', wgpu: 'scaling', three: (out, by) => out.makeScale(by.x, by.y, by.z) },
  FromRotation: {
    args: 'out number direction',
    wgpu: (wgpu) => (out, angle, axis) => wgpu.rotation(axis, angle, out),
    three: (out, angle, axis) => out.makeRotationAxis(axis, angle),
  },
  FromXRotation: { args: 'out number', wgpu: 'rotationX', three: (out, angle) => out.makeRotationX(angle) },
  FromYRotation: { args: 'out number', wgpu: 'rotationY', three: (out, angle) => out.makeRotationY(angle) },
  FromZRotation: { args: 'out number', wgpu: 'rotationZ', three: (out, angle) => out.makeRotationZ(angle) },
  FromQuat: { args: 'out rotation', three: (out, q) => out.makeRotationFromQuaternion(q) },
  FromQuat2: { args: 'out motion' },
  FromRotationTranslation: { args: 'out rotation vec3' },
  FromRotationTranslationScale: {
    args: 'out rotation vec3 vec3',
    three: (out, rotation, translation, scale) => out.compose(translation, rotation, scale),
  },
  FromRotationTranslationScaleOrigin: { args: 'out rotation vec3*3' },
  Translate: { args: 'out mat4 vec3' },
  Scale: { args: 'out mat4 vec3', three: (out, a, scale) => out.copy(a).scale(scale) },
  Rotate: {
    args: 'out mat4 number vec3',
    wgpu: (wgpu) => (out, a, angle, axis) => wgpu.rotate(a, axis, angle, out),
  },
  RotateX: { args: 'out mat4 number' },
  RotateY: { args: 'out mat4 number' },
  RotateZ: { args: 'out mat4 number' },
  GetTranslation: { args: 'out:vec3 mat4', three: (out, m) => out.setFromMatrixPosition(m) },
  GetScaling: { args: 'out:vec3 affine', three: (out, m) => out.setFromMatrixScale(m) },
  // gl-matrix is right only where the scale is even.
  GetRotation: { args: 'out:quat rigid' },
  Decompose: {
    args: 'out:quat out:vec3 out:vec3 rigid',
    three: (rotation, translation, scale, m) => (m.decompose(translation, rotation, scale), rotation),
  },
  LookAt: { args: 'out vec3*3' },
  TargetTo: {
    args: 'out vec3*3',
    wgpu: 'cameraAim',
    three: (out, eye, target, up) => out.identity().lookAt(eye, target, up).setPosition(eye),
  },
  PerspectiveNO: { args: 'out fraction high fraction high' },
  PerspectiveZO: { args: 'out fraction high fraction high', wgpu: 'perspective' },
  PerspectiveReversedZO: { args: 'out fraction high fraction high', wgpu: 'perspectiveReverseZ' },
  FrustumNO: {
    args: SIDES,
    gl: 'frustum',
    mathcat: 'frustumNO',
    wgpu: null,
    three: (out, left, right, bottom, top, near, far) => out.makePerspective(left, right, top, bottom, near, far),
  },
  FrustumZO: {
    args: SIDES,
    wgpu: 'frustum',
    three: (out, left, right, bottom, top, near, far) =>
      out.makePerspective(left, right, top, bottom, near, far, WEBGPU_DEPTH),
  },
  FrustumReversedZO: {
    args: SIDES,
    wgpu: 'frustumReverseZ',
    three: (out, left, right, bottom, top, near, far) =>
      out.makePerspective(left, right, top, bottom, near, far, WEBGPU_DEPTH, true),
  },
  OrthoNO: {
    args: SIDES,
    three: (out, left, right, bottom, top, near, far) => out.makeOrthographic(left, right, top, bottom, near, far),
  },
  OrthoZO: {
    args: SIDES,
    wgpu: 'ortho',
    three: (out, left, right, bottom, top, near, far) =>
      out.makeOrthographic(left, right, top, bottom, near, far, WEBGPU_DEPTH),
  },
};
