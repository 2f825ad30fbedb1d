import { compoundOf, copyOf, firstSight, partsOf, pick } from '../engine/topology.js';
import { produce, rawOf, recipeOf, shapeList, withEngine } from '../operation.js';
import { type Build, realize } from '../store.js';
import type { Cad, CadKeepOptions, CadShape, CadShapes } from '../types.js';

/** Groups shapes into one compound, without joining them. */
export function cadCombine(cad: Cad, shapes: CadShapes, options?: CadKeepOptions): CadShape {
  const build: Build = (engine, raws) => {
    // The cache gives equal shapes one body, which the engine would count once.
    const isNew = firstSight(engine);
    const distinct = raws.map((raw) => (isNew(raw) ? raw : copyOf(engine, raw)));
    return compoundOf(engine, distinct);
  };
  return produce(cad, 'cadCombine', () => ({ key: [], inputs: shapeList(shapes), build }), options);
}

/** One solid of a shape. Throws a RangeError if there is none with this index. */
export function cadGetSolid(cad: Cad, shape: CadShape, index = 0, options?: CadKeepOptions): CadShape {
  return getPart(cad, 'Solid', shape, index, options);
}

/** One face of a shape, by its index in `cadFaces`. Throws a RangeError if there is none. */
export function cadGetFace(cad: Cad, shape: CadShape, index = 0, options?: CadKeepOptions): CadShape {
  return getPart(cad, 'Face', shape, index, options);
}

/** One wire of a shape. Throws a RangeError if there is none with this index. */
export function cadGetWire(cad: Cad, shape: CadShape, index = 0, options?: CadKeepOptions): CadShape {
  return getPart(cad, 'Wire', shape, index, options);
}

function getPart(
  cad: Cad,
  kind: 'Solid' | 'Face' | 'Wire',
  shape: CadShape,
  index: number,
  options?: CadKeepOptions,
): CadShape {
  const build: Build = (engine, [raw]) => pick(partsOf(engine, raw, kind), index, kind.toLowerCase());
  return produce(cad, `cadGet${kind}`, () => ({ key: index, inputs: [shape], build }), options);
}

/** The index in `shape` of each face, which is given as a shape or as an index already. @internal */
export function faceIndices(cad: Cad, shape: CadShape, faces: (CadShape | number)[]): number[] {
  return withEngine(cad, 'cadHollow', (engine) => {
    const all = partsOf(engine, rawOf(cad, engine, shape), 'Face');
    return faces.map((face) => {
      if (typeof face === 'number') return face;
      // Made again from its recipe, so that it is a face of the present copy of its owner.
      const { build, inputs } = recipeOf(cad, face);
      const raw = build(
        engine,
        inputs.map((input) => realize(engine, input)),
      );
      const index = all.findIndex((candidate) => candidate.IsSame(raw));
      if (index < 0) throw new RangeError('a face to remove is not a face of the shape');
      return index;
    });
  });
}
