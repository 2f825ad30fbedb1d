import type { CadRaw, CadShapeKind } from '../types.js';
import type { Engine } from './load.js';
import { make, own, tool } from './memory.js';

type PartKind = 'Solid' | 'Shell' | 'Face' | 'Wire' | 'Edge' | 'Vertex';

const typeOf = (kind: PartKind): string => `TopAbs_${kind.toUpperCase()}`;

/** What a shape is at its top level. */
export function kindOf(shape: CadRaw): CadShapeKind {
  return shape.ShapeType().slice('TopAbs_'.length).toLowerCase();
}

/** The distinct parts of one kind, in the order that defines their indices, but for those within an `outside`. */
export function partsOf(engine: Engine, shape: CadRaw, kind: PartKind, outside?: PartKind): CadRaw[] {
  const explorer = tool(engine, 'TopExp_Explorer');
  const parts = [];
  const isNew = firstSight(engine);
  explorer.Init(shape, typeOf(kind), outside ? typeOf(outside) : 'TopAbs_SHAPE');
  for (; explorer.More(); explorer.Next()) {
    const part = own(engine, explorer.Current());
    if (isNew(part)) parts.push(own(engine, engine.oc.TopoDS[kind](part)));
  }
  return parts;
}

/** The faces that belong to no solid, and the edges that belong to no face. */
export function loosePartsOf(engine: Engine, shape: CadRaw): CadRaw[] {
  return [...partsOf(engine, shape, 'Face', 'Solid'), ...partsOf(engine, shape, 'Edge', 'Face')];
}

/** Whether a shape has a part of this kind. */
export function hasPart(engine: Engine, shape: CadRaw, kind: PartKind): boolean {
  const explorer = tool(engine, 'TopExp_Explorer');
  explorer.Init(shape, typeOf(kind), 'TopAbs_SHAPE');
  return explorer.More();
}

/** Gives a function that numbers shapes from 0 as it first sees them, whichever way they are oriented. */
export function shapeNumbering({ oc }: Engine): (shape: CadRaw) => number {
  const buckets = new Map<number, number[]>(),
    shapes: CadRaw[] = [];
  return (shape) => {
    const hash = oc.ReplicadShapeHasher.HashCode(shape, 0x3fffffff);
    const bucket = buckets.get(hash) ?? [];
    const known = bucket.find((number) => shapes[number].IsSame(shape));
    if (known === undefined) buckets.set(hash, [...bucket, shapes.length]);
    return known ?? shapes.push(shape) - 1;
  };
}

/** Gives a test that is true the first time that it is shown a shape, whichever way that is oriented. */
export function firstSight(engine: Engine): (shape: CadRaw) => boolean {
  const numberOf = shapeNumbering(engine);
  let count = 0;
  return (shape) => {
    const isNew = numberOf(shape) === count;
    if (isNew) count++;
    return isNew;
  };
}

/** Each use of a part of one kind, with its orientation. A seam comes twice in its face. */
export function usesOf(engine: Engine, shape: CadRaw, kind: PartKind): CadRaw[] {
  const explorer = tool(engine, 'TopExp_Explorer');
  const uses = [];
  for (explorer.Init(shape, typeOf(kind), 'TopAbs_SHAPE'); explorer.More(); explorer.Next())
    uses.push(own(engine, engine.oc.TopoDS[kind](own(engine, explorer.Current()))));
  return uses;
}

/** Whether any part of one kind passes a test. The test may see a part twice, and must not look for parts itself. */
export function somePart(engine: Engine, shape: CadRaw, kind: PartKind, test: (part: CadRaw) => boolean): boolean {
  const explorer = tool(engine, 'TopExp_Explorer');
  for (explorer.Init(shape, typeOf(kind), 'TopAbs_SHAPE'); explorer.More(); explorer.Next())
    if (test(own(engine, explorer.Current()))) return true;
  return false;
}

/** Picks from `parts` by index, and throws for one that is not there. */
export function pick(parts: CadRaw[], index: number, name: string): CadRaw {
  if (Number.isInteger(index) && parts[index]) return parts[index];
  throw new RangeError(`there is no ${name} ${index}: the shape has ${parts.length}, counted from 0`);
}

/** Groups shapes without joining them. */
export function compoundOf(engine: Engine, shapes: readonly CadRaw[]): CadRaw {
  const compound = make(engine, 'TopoDS_Compound');
  const builder = tool(engine, 'TopoDS_Builder');
  builder.MakeCompound(compound);
  for (const shape of shapes) builder.Add(compound, shape);
  return compound;
}

/** The only shape, or else a compound. */
export function oneShape(engine: Engine, shapes: readonly CadRaw[]): CadRaw {
  return shapes.length === 1 ? shapes[0] : compoundOf(engine, shapes);
}

/** The solid or face in a compound that holds nothing else. Any other shape is returned as it is. */
export function unwrap(engine: Engine, shape: CadRaw): CadRaw {
  if (kindOf(shape) !== 'compound' || shape.NbChildren() !== 1) return shape;
  const kind = hasPart(engine, shape, 'Solid') ? 'Solid' : 'Face';
  const parts = partsOf(engine, shape, kind);
  const alone = parts.length === 1 && partsOf(engine, shape, 'Edge', kind).length === 0;
  return alone ? parts[0] : shape;
}

/** The engine's list of these shapes. */
export function listOf(engine: Engine, shapes: readonly CadRaw[]): CadRaw {
  const list = make(engine, 'NCollection_List_TopoDS_Shape');
  for (const shape of shapes) own(engine, list.Append(shape));
  return list;
}

/** The result of a builder. `failure` says why it may have none. */
export function resultOf(engine: Engine, builder: CadRaw, failure = 'OpenCascade could not build it'): CadRaw {
  if (!builder.IsDone()) throw new Error(failure);
  return own(engine, builder.Shape());
}

/** The result of a builder that needs only its constructor. */
export function built(engine: Engine, className: string, ...args: unknown[]): CadRaw {
  return own(engine, make(engine, className, ...args).Shape());
}

/** An equal shape that shares no part with `shape`. */
export function copyOf(engine: Engine, shape: CadRaw): CadRaw {
  return built(engine, 'BRepBuilderAPI_Transform', shape, make(engine, 'gp_Trsf'), true, false);
}

/** Returns `shape` if it passes OpenCascade's checks of topology and geometry, and otherwise throws `failure`. */
export function requireValid(engine: Engine, shape: CadRaw, failure: string): CadRaw {
  if (!isValid(engine, shape)) throw new Error(failure);
  return shape;
}

/** Whether a shape passes OpenCascade's checks of topology and geometry. */
export function isValid(engine: Engine, shape: CadRaw): boolean {
  if (shape.IsNull()) return false;
  const nothing = compoundOf(engine, []);
  const analyzer = tool(engine, 'BRepCheck_Analyzer', nothing);
  analyzer.Init(shape, true);
  const valid = analyzer.IsValid();
  analyzer.Init(nothing, true);
  return valid;
}
