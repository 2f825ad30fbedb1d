import { singleValue } from '../support/single-value.js';

// Our name and arguments, then gl-matrix's name, then math2d's name and (where they differ) its arguments.
// A capital is the `out` of that kind, which math2d takes last. `n` is a number.
const OPERATIONS = `
vecAdd Vvv vec2.add vecAdd
vecSubtract Vvv vec2.subtract vecSubtract
vecScale Vvn vec2.scale vecScale
vecScaleAndAdd Vvvn vec2.scaleAndAdd -
vecDot vv vec2.dot vecDot
vecCross vv - vecCross
vecLength v vec2.length vecGetLength
vecDistance vv vec2.distance vecDistance
vecNormalize Vv vec2.normalize vecNormalize
vecLerp Vvvn vec2.lerp vecLerp
vecAngle vv vec2.angle -
vecTransformBy Vvm vec2.transformMat2d vecTransformBy
mat2dMultiply Mmm mat2d.multiply mat2dMulMat2d
mat2dInvert Mm mat2d.invert mat2dInvert
mat2dDeterminant m mat2d.determinant mat2dDeterminant
mat2dFromRotation Mn mat2d.fromRotation mat2dFromRotation
mat2dRotate Mmn mat2d.rotate mat2dRotate
mat2dTranslate Mmv mat2d.translate -
mat2dScale Mmv mat2d.scale -
boxUnion Bbb - boxUnion
boxIntersection Bbb - boxIntersection
boxEncapsulate Bbv - boxEncapsulate
boxContainsPoint bv - boxContainsPoint bvc
boxIntersectsBox bb - boxIntersectsBox bbc
boxTransformBy Bbm - boxTransformBy
segmentLength s - segmentGetLength
segmentPointAt Vsn - segmentGetPointAtT
segmentNearestPoint Nsv - segmentNearestDistanceSqToPoint
rayNearestPoint Nrv - rayNearestDistanceSqToPoint
rayLookAt Rvv - rayLookAt
rayWhichSide rv - rayWhichSide
rayIntersectRay Hrr - rayIntersectRay
rayIntersectSegment Hrs - rayIntersectSegment
segmentIntersectSegment Hss - segmentIntersectSegment`;

const TYPES = { v: 'vec', m: 'mat2d', b: 'box', s: 'segment', r: 'ray', n: 'nearest', h: 'hit' };
const MATH2D_TYPES = { ...TYPES, n: 'nearestPointResult', h: 'intersectionResult' };
const CLOSED_MODE = 1;

function components(kind, random) {
  const [x, y, u, v, ...rest] = random.numbers(6);
  if (kind === 'b') return [Math.min(x, u), Math.min(y, v), Math.max(x, u), Math.max(y, v)];
  if (kind === 'r') return [x, y, Math.cos(u), Math.sin(u)];
  return [x, y, u, v, ...rest].slice(0, { v: 2, s: 4, m: 6 }[kind]);
}

function argumentMaker(kinds, alloc, create) {
  const out = /[A-Z]/.exec(kinds) && alloc(/[A-Z]/.exec(kinds)[0].toLowerCase());
  const make = (kind, random) =>
    kind === 'n' ? random.between(0, 1) : kind === 'c' ? CLOSED_MODE : create(kind, components(kind, random));
  return (random) => [...kinds].map((kind) => (kind < 'a' ? out : make(kind, random)));
}

export default OPERATIONS.trim()
  .split('\n')
  .map((row) => {
    const [name, kinds, glName, math2dName, math2dKinds = kinds.replace(/^([A-Z])(.*)/, '$2$1')] = row.split(' ');
    const contenders = {
      async shapekernel() {
        const k = await import('../../dist/index.js');
        return [
          k[name],
          argumentMaker(
            kinds,
            (kind) => k[`${TYPES[kind]}Alloc`](),
            (kind, values) => k[`${TYPES[kind]}Create`](...values),
          ),
        ];
      },
    };
    if (glName !== '-') {
      contenders['gl-matrix'] = async () => {
        const gl = await import('gl-matrix');
        // Plain arrays are its fastest setting on V8, and give doubles as ours do.
        gl.glMatrix.setMatrixArrayType(Array);
        const [space, method] = glName.split('.');
        const create = (kind, values) => gl[kind === 'v' ? 'vec2' : 'mat2d'].fromValues(...values);
        return [gl[space][method], argumentMaker(kinds, (kind) => create(kind, Array(6).fill(0.5)), create)];
      };
    }
    if (math2dName !== '-') {
      contenders.math2d = async () => {
        const { default: m } = await import('../support/math2d.js');
        return [
          m[math2dName],
          argumentMaker(
            math2dKinds,
            (kind) => m[`${MATH2D_TYPES[kind]}Alloc`](),
            (kind, values) => m[`_${TYPES[kind]}`](...values),
          ),
        ];
      };
    }
    return singleValue(name, contenders, name === 'segmentIntersectSegment' ? 8 : 1);
  });
