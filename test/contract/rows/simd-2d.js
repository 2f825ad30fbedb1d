import { arenaCreate, arenaFloat64, arenaUint32 } from 'shapekernel/simd';
import { takes } from '../inputs-2d.js';

const inArena = (signature) => (g) => {
  const arena = arenaCreate(4096);
  const moveIn = (value) => {
    if (!ArrayBuffer.isView(value)) return value;
    const copy = (value instanceof Float64Array ? arenaFloat64 : arenaUint32)(arena, value.length);
    copy.set(value);
    return copy;
  };
  return [arena, ...takes(signature)(g).map(moveIn)];
};
const view = { args: inArena('several'), allocates: 'makes a view' };

export default {
  arenaCreate: { args: () => [64], allocates: 'makes an arena' },
  arenaClear: inArena(''),
  arenaFloat32: view,
  arenaFloat64: view,
  arenaInt32: view,
  arenaUint8: view,
  arenaUint16: view,
  arenaUint32: view,
  simdPointsTransformBy: inArena('list list mat2d count'),
  simdPointsBounds: inArena('outBox list count'),
  simdPointsScaleAndAdd: inArena('list list list number count'),
  simdBoxesTransformBy: inArena('boxes boxes mat2d count'),
  simdBoxesCull: inArena('ids boxes box count'),
  simdSegmentsRaycast: inArena('outHit list ray count'),
};
