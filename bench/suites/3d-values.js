// Each operation on 3D values that a peer has too.
import * as gl from 'gl-matrix';
import * as mathcat from 'mathcat';
import * as wgpu from 'wgpu-matrix';
import { COUNTERPARTS, drawArguments, findIn, toThree } from '../../test/3d/counterparts/index.js';
import { singleValue } from '../support/single-value.js';

// Plain arrays are the fastest setting of gl-matrix and of wgpu-matrix on V8, and give doubles as ours do.
gl.glMatrix.setMatrixArrayType(Array);
const wgpuNamespace = (type) => wgpu[`${theirType(type)}n`];
const theirType = (type) => (type === 'vec' ? 'vec2' : type);

/** For a row, each library that has the operation gives its function and a way to make its values. */
const LIBRARIES = {
  shapekernel: (row) => async () => {
    const k = await import('../../dist/index.js');
    return { subject: k[row.name], make: (type, values) => k[`${type}Create`](...values) };
  },
  'gl-matrix': (row) => likeGlMatrix(gl, findIn(gl[row.type], row.gl)),
  mathcat: (row) => likeGlMatrix(mathcat, findIn(mathcat[row.type], row.mathcat)),
  'wgpu-matrix'(row) {
    const subject = wgpuNamespace(row.type) && findIn(wgpuNamespace(row.type), row.wgpu);
    const make = (type, values) => wgpuNamespace(type).create(...values);
    const outLast = row.args.startsWith('out') && typeof row.wgpu === 'string';
    return subject && (() => ({ subject, make, outLast }));
  },
  three: (row) =>
    row.three &&
    (async () => {
      const three = await import('three');
      const extra = row.threeNeeds ? [new three[row.threeNeeds]()] : [];
      return { subject: row.three, make: (type, values) => toThree(three, type, values), extra };
    }),
};

function likeGlMatrix(library, subject) {
  return subject && (() => ({ subject, make: (type, values) => library[theirType(type)].fromValues(...values) }));
}

function contender(row, load) {
  return async () => {
    const { subject, make, outLast = false, extra = [] } = await load();
    // As in a game loop, every call writes to the same values.
    const outs = [];
    const argument = ({ type, values, isOut }, at) =>
      type === 'number' ? values : isOut ? (outs[at] ??= make(type, values)) : make(type, values);
    const makeArguments = (random) => {
      const [first, ...rest] = drawArguments(row.args, row.type, random).map(argument);
      return outLast ? [...rest, first] : [first, ...rest, ...extra];
    };
    return [subject, makeArguments];
  };
}

export default COUNTERPARTS.map((row) => {
  const offers = Object.entries(LIBRARIES).map(([library, offer]) => [library, offer(row)]);
  const contenders = offers.filter(([, load]) => load).map(([library, load]) => [library, contender(row, load)]);
  return singleValue(row.name, Object.fromEntries(contenders));
});
