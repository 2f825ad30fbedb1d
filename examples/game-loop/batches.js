// The batches of a frame in both forms. Your own game needs only one: the SIMD twins fall back by themselves.
import {
  boxesCull,
  boxesPairs,
  circlesBounds,
  circlesCastWalls,
  circlesCollidePairs,
  pointsScaleAndAdd,
  pointsTransformBy,
  raysCastWalls,
} from 'shapekernel';
import {
  simdBoxesCull,
  simdBoxesPairs,
  simdCirclesBounds,
  simdCirclesCastWalls,
  simdCirclesCollidePairs,
  simdPointsScaleAndAdd,
  simdPointsTransformBy,
  simdRaysCastWalls,
} from 'shapekernel/simd';

export const plainBatches = {
  boxesCull,
  boxesPairs,
  circlesBounds,
  circlesCastWalls,
  circlesCollidePairs,
  pointsScaleAndAdd,
  pointsTransformBy,
  raysCastWalls,
};

export const simdBatches = (arena) => ({
  boxesCull: simdBoxesCull.bind(null, arena),
  boxesPairs: simdBoxesPairs.bind(null, arena),
  circlesBounds: simdCirclesBounds.bind(null, arena),
  circlesCastWalls: simdCirclesCastWalls.bind(null, arena),
  circlesCollidePairs: simdCirclesCollidePairs.bind(null, arena),
  pointsScaleAndAdd: simdPointsScaleAndAdd.bind(null, arena),
  pointsTransformBy: simdPointsTransformBy.bind(null, arena),
  raysCastWalls: simdRaysCastWalls.bind(null, arena),
});
