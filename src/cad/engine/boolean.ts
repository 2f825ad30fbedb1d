import type { CadRaw } from '../types.js';
import { CONFUSION } from './geometry.js';
import type { Engine } from './load.js';
import { make, own } from './memory.js';
import { kindOf, listOf, loosePartsOf, partsOf, resultOf, unwrap } from './topology.js';

/** An unchecked boolean that leaves its inputs as they were. */
export function booleanOf(
  engine: Engine,
  operation: 'Fuse' | 'Cut' | 'Common',
  bodies: readonly CadRaw[],
  tools: readonly CadRaw[],
  tolerance = CONFUSION,
): CadRaw {
  const builder = make(engine, `BRepAlgoAPI_${operation}`);
  builder.SetArguments(listOf(engine, bodies));
  builder.SetTools(listOf(engine, tools));
  builder.SetNonDestructive(true);
  builder.SetToFillHistory(false);
  builder.SetFuzzyValue(tolerance);
  builder.Build(make(engine, 'Message_ProgressRange'));
  const failure = 'OpenCascade could not combine the shapes: they may differ in dimension or intersect themselves';
  if (builder.HasErrors()) throw new Error(failure);
  return unwrap(engine, resultOf(engine, builder, failure));
}

/** The solids, faces and edges in a compound. Apart they may overlap, which within one operand they must not. */
export function operandsOf(engine: Engine, shape: CadRaw): CadRaw[] {
  if (kindOf(shape) !== 'compound') return [shape];
  return [...partsOf(engine, shape, 'Solid'), ...loosePartsOf(engine, shape)];
}

/** Merges neighbouring faces on one surface, and edges on one curve. */
export function unify(engine: Engine, shape: CadRaw): CadRaw {
  const unifier = make(engine, 'ShapeUpgrade_UnifySameDomain', shape, true, true, false);
  unifier.Build();
  return own(engine, unifier.Shape());
}
