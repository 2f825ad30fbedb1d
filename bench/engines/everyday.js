// The everyday operations, written out as a game would write them: functions imported by name, and called in a loop.

// Our name and arguments, then the rival's name. A capital is the `out` of that kind, and `n` is a number.
const OPERATIONS = `
vecAdd Vvv vec2.add
vecScaleAndAdd Vvvn vec2.scaleAndAdd
vecDot vv vec2.dot
vecLength v vec2.length
vecDistance vv vec2.distance
vecNormalize Vv vec2.normalize
vecLerp Vvvn vec2.lerp
vecTransformBy Vva vec2.transformMat2d
mat2dMultiply Aaa mat2d.multiply
mat2dInvert Aa mat2d.invert
mat2dRotate Aan mat2d.rotate
vec3Add Www vec3.add
vec3ScaleAndAdd Wwwn vec3.scaleAndAdd
vec3Dot ww vec3.dot
vec3Cross Www vec3.cross
vec3Length w vec3.length
vec3Distance ww vec3.distance
vec3Normalize Ww vec3.normalize
vec3Lerp Wwwn vec3.lerp
vec3TransformBy Wwm vec3.transformMat4
vec3TransformByQuat Wwq vec3.transformQuat
quatMultiply Qqq quat.multiply
quatNormalize Qq quat.normalize
quatSlerp Qqqn quat.slerp
mat4Multiply Mmm mat4.multiply
mat4Invert Mm mat4.invert
mat4Translate Mmw mat4.translate
mat4FromRotationTranslationScale Mqww mat4.fromRotationTranslationScale
mat4LookAt Mwww mat4.lookAt
box3Union Bbb box3.union
box3ContainsPoint bw box3.containsPoint
box3IntersectsBox bb box3.intersectsBox3
box3TransformBy Bbm box3.transformMat4`;

/** A row is a name, the kinds of its arguments `a`, `b`, …, and its calls as `[ours, theirs, arguments]`. */
const ROWS = [
  ...OPERATIONS.trim()
    .split('\n')
    .map((line) => line.split(' '))
    .map(([name, kinds, theirs]) => [name, kinds, [[name, theirs, [...'abcd'.slice(0, kinds.length)].join()]]]),
  [
    'subtract, normalise and transform in 2D',
    'Vvva',
    [
      ['vecSubtract', 'vec2.subtract', 'a,b,c'],
      ['vecNormalize', 'vec2.normalize', 'a,a'],
      ['vecTransformBy', 'vec2.transformMat2d', 'a,a,d'],
    ],
  ],
  [
    'subtract, normalise and transform in 3D',
    'Wwwm',
    [
      ['vec3Subtract', 'vec3.subtract', 'a,b,c'],
      ['vec3Normalize', 'vec3.normalize', 'a,a'],
      ['vec3TransformBy', 'vec3.transformMat4', 'a,a,d'],
    ],
  ],
];

const TYPES = { v: 'vec', a: 'mat2d', w: 'vec3', q: 'quat', m: 'mat4', b: 'box3' };
const ITEMS = 256;

const local = (name) => name.replace('.', '_');
const importEach = (names, fileOf) =>
  names
    .map((name) => `import { ${name.split('.')[1]} as ${local(name)} } from '${fileOf(name.split('.')[0])}';`)
    .join('');
const isBoxRow = ([name]) => name.startsWith('box');

// Through its namespace objects, gl-matrix runs several times slower in a bundle.
const glMatrix = (arrayType) => ({
  takes: (row) => !isBoxRow(row),
  nameIn: ([, theirs]) => theirs,
  maker: (type) => `${type === 'vec' ? 'vec2' : type}.fromValues`,
  header: (names) => `${importEach(names, (type) => `gl-matrix/esm/${type}.js`)}
    import { setMatrixArrayType } from 'gl-matrix/esm/common.js';
    setMatrixArrayType(${arrayType});`,
});

const LIBRARIES = {
  shapekernel: {
    takes: () => true,
    nameIn: ([ours]) => ours,
    maker: (type) => `${type}Create`,
    header: (names) => `import { ${names} } from '../../dist/index.js';`,
  },
  'gl-matrix': glMatrix('Array'),
  'gl-matrix, Float32Array': glMatrix('Float32Array'),
  // gl-matrix has no boxes.
  mathcat: {
    takes: isBoxRow,
    nameIn: ([, theirs]) => theirs,
    maker: (type) => `${type}.clone`,
    makerTakes: 'numbers',
    header: (names) =>
      `import { box3, mat4, vec3 } from 'mathcat'; const ${names.map((name) => `${local(name)} = ${name}`)};`,
  },
};

/** The source of a function that makes a row's values, and returns the loop over them. */
function loopSource([, kinds, calls], { nameIn, maker, makerTakes = '...numbers' }) {
  const isOut = (kind) => kind < 'a';
  const columns = [...kinds].map((kind, i) => {
    const type = TYPES[kind.toLowerCase()];
    if (kind === 'n') return `Float64Array.from(draw('number', ${i}, ${ITEMS}).flat())`;
    const list = `draw('${type}', ${i}, ${ITEMS}).map((numbers) => ${local(maker(type))}(${makerTakes}))`;
    return isOut(kind) ? `${list}[0]` : list;
  });
  const lists = columns.map((_, i) => `list${i}`);
  const reads = [...kinds].map((kind, i) => `${'abcd'[i]} = list${i}${isOut(kind) ? '' : '[i]'}`);
  const body = calls.map((call) => `${local(nameIn(call))}(${call[2]})`);
  const used = isOut(kinds[0])
    ? `${body.join(';')}; sum += a[0]`
    : isBoxRow(calls[0])
      ? `if (${body}) sum++`
      : `sum += ${body}`;
  return `() => {
    const ${columns.map((column, i) => `list${i} = ${column}`)};
    function loop(${lists}) {
      let sum = 0;
      for (let i = 0; i < ${ITEMS}; i++) { const ${reads}; ${used}; }
      return sum;
    }
    return () => loop(${lists});
  }`;
}

/** By library, the source of a module whose default export has a contender for each case that it takes part in. */
export const EVERYDAY_PROGRAMS = Object.entries(LIBRARIES).map(([name, library]) => {
  const rows = ROWS.filter(library.takes);
  const types = rows.flatMap(([, kinds]) => [...kinds.toLowerCase()].flatMap((kind) => TYPES[kind] ?? []));
  const names = new Set([...rows.flatMap(([, , calls]) => calls.map(library.nameIn)), ...types.map(library.maker)]);
  const source = `${library.header([...names])}
    import { draw } from './draw.js';
    export default { ${rows.map((row) => `'${row[0]}': ${loopSource(row, library)}`)} };`;
  return [name, source];
});

const BOX_NOTES = {
  box3Union: 'does not pass over an empty box',
  box3IntersectsBox: 'does not test for an empty box',
};

export const EVERYDAY_CASES = ROWS.map((row) => ({
  name: row[0],
  small: true,
  per: ITEMS,
  target: { [isBoxRow(row) ? 'mathcat' : 'gl-matrix']: 0.9 },
  notes: {
    'gl-matrix, Float32Array': 'keeps single precision',
    ...(BOX_NOTES[row[0]] && { mathcat: BOX_NOTES[row[0]] }),
  },
}));
