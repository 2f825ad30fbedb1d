// Compares the geometry that a STEP file lists with what the transfer report says was made of it.
import { ofType, parseSTEP, type Entity } from './step-entities.js';
import type { TransferReport } from './transfer-report.js';

const REPRESENTATION = /(?<!DEFINITION_|DEPENDENT_)SHAPE_REPRESENTATION\b/;
const RELATIONSHIP = /\bSHAPE_REPRESENTATION_RELATIONSHIP\b/;
const PRODUCT = /^PRODUCT_DEFINITION(_WITH_ASSOCIATED_DOCUMENTS)?$/;
const INSTANCE = /^NEXT_ASSEMBLY_USAGE_OCCURRENCE$/;
const NO_GEOMETRY = /ANNOTATION|STYLE|DRAUGHTING|CALLOUT|CONTEXT|UNIT|MEASURE|TESSELLATED_(GEOMETRIC|CURVE)_SET/;
const SOLID = /SOLID|BREP|BOOLEAN_RESULT|\b(BLOCK|SPHERE|TORUS|RIGHT_(CIRCULAR|ANGULAR)_\w+)\b/;
const BODY = /SOLID|BREP|BOOLEAN_RESULT|SURFACE_MODEL/;
/** These are judged by their members. */
const GROUP = /SURFACE_MODEL|GEOMETRIC_(CURVE_)?SET|(OPEN|CLOSED)_SHELL|CONNECTED_FACE_SET|ORIENTED_FACE/;
const FACE = /\b(ADVANCED_FACE|FACE_SURFACE)\b/;
/** Whole lines and planes are aids to construction, and are not among these. */
const BOUNDED = /(TRIMMED|BOUNDED|B_SPLINE|COMPOSITE|BEZIER)_(CURVE|SURFACE)|POLYLINE|WIREFRAME_MODEL/;
/** An exact shape cannot hold these, whatever the report says. */
const MESH = /TRIANGULATED|TESSELLATED/;
/** An unset value within a list. */
const GAP = /^\w+\s*\([^(]*\([^()]*\$/;

/** Names each piece of geometry in the file that the transfer made nothing of. */
export function stepOmissions(text: string, report: TransferReport): string[] {
  const { entities, hasSequel } = parseSTEP(text);
  const lost = new Set<Entity>(),
    seen = new Set<Entity>();
  const isMade = ({ id, type }: Entity): boolean => report.get(id) === true && !MESH.test(type);
  const visit = (entity: Entity): void => {
    if (seen.has(entity)) return;
    seen.add(entity);
    if (!(GROUP.test(entity.type) || isMade(entity)) || hasGap(entity)) lost.add(entity);
    else if (FACE.test(entity.type)) boundsOf(entity).forEach((bound) => isBoundMade(bound, isMade) || lost.add(bound));
    else if (!BOUNDED.test(entity.type)) entity.targets.filter(isGeometry).forEach(visit);
  };

  for (const shape of ofType(entities, REPRESENTATION)) {
    // Those that are no part's shape are mostly datums and properties. Only their bodies count.
    const isModel = isMade(shape) || ownersOf(shape).length > 0;
    if (isModel && GAP.test(shape.body)) lost.add(shape);
    const items = isModel ? shape.targets : ofType(shape.targets, isAspect(shape) ? SOLID : BODY);
    items.filter((item) => isGeometry(item) && !isPreview(item, shape, isMade)).forEach(visit);
  }
  // A body is also lost if no representation lists it.
  for (const body of ofType(entities, BODY).filter(isGeometry))
    if (!body.users.some((user) => isGeometry(user) || /REPRESENTATION\b|_MODEL\b/.test(user.type))) visit(body);
  for (const instance of entities) if (!isMade(instance) && placedBy(instance).some(isMade)) lost.add(instance);
  // Without both of its frames, an instance lands at the origin.
  for (const motion of ofType(entities, /^(ITEM_DEFINED_TRANSFORMATION|MAPPED_ITEM)$/))
    if (motion.targets.length < 2 && motion.users.some(({ type }) => type.includes('SHAPE_REPRESENTATION')))
      lost.add(motion);

  return [
    ...Array.from(lost, ({ id, type, strings: [name] }) => `#${id} ${type}${name?.trim() ? ` '${name}'` : ''}`),
    ...externalFiles(entities).map((name) => `a part in another file (${name})`),
    ...(hasSequel ? ['a second file after END-ISO-10303-21'] : []),
  ];
}

function isGeometry({ type }: Entity): boolean {
  if (NO_GEOMETRY.test(type) || /_REPRESENTATION\b/.test(type)) return false;
  return [SOLID, GROUP, FACE, BOUNDED, MESH].some((kind) => kind.test(type));
}

/** Whether a solid, shell or face has an unset value, or no reference, where a member should be. */
function hasGap({ type, body, targets }: Entity): boolean {
  if (/^ORIENTED_|GEOMETRIC_(CURVE_)?SET/.test(type) || BOUNDED.test(type)) return false;
  return GAP.test(body) || (GROUP.test(type) && targets.filter(isGeometry).length < body.split('#').length - 1);
}

function boundsOf(face: Entity): Entity[] {
  return ofType(face.targets, /^FACE_(OUTER_)?BOUND$/);
}

/** The report has no line for loops of other kinds. */
function isBoundMade({ targets: [loop] }: Entity, isMade: (entity: Entity) => boolean): boolean {
  return loop !== undefined && (loop.type !== 'EDGE_LOOP' || isMade(loop));
}

/** Whether a representation describes only a feature or a property of a part, such as a datum target. */
function isAspect(shape: Entity): boolean {
  const definitions = ofType(shape.users, /_DEFINITION_REPRESENTATION$/).map(({ targets }) => targets[0]);
  return definitions.length > 0 && definitions.every((definition) => definition?.type === 'PROPERTY_DEFINITION');
}

/** Whether an item is a mesh that stands for an exact shape which was read. */
function isPreview(item: Entity, shape: Entity, isMade: (entity: Entity) => boolean): boolean {
  if (!MESH.test(item.type)) return false;
  return (
    item.targets.some(isMade) ||
    ownersOf(shape)
      .flatMap(shapesOf)
      .some((other) => other !== shape && isMade(other))
  );
}

/** The part or representation that an instance places, if `entity` is one. */
function placedBy(entity: Entity): Entity[] {
  if (entity.type === 'MAPPED_ITEM' && ofType(entity.users, REPRESENTATION).some((shape) => !isAspect(shape)))
    return ofType(entity.targets[0]?.targets ?? [], REPRESENTATION);
  if (!INSTANCE.test(entity.type)) return [];
  // Without this, the part is placed by a mapped item.
  const hasPlacement = entity.users.some(({ users }) => ofType(users, /^CONTEXT_DEPENDENT_SHAPE_REP/).length > 0);
  return hasPlacement ? entity.targets.slice(1, 2).filter(hasGeometry) : [];
}

/** A representation, and those joined to it with no transformation. */
function withRelated(shape: Entity): Entity[] {
  const links = ofType(shape.users, RELATIONSHIP).filter(({ type }) => !type.includes('TRANSFORMATION'));
  return [
    shape,
    ...ofType(
      links.flatMap(({ targets }) => targets),
      REPRESENTATION,
    ),
  ];
}

function shapesOf(product: Entity): Entity[] {
  const links = ofType(product.users, /^PRODUCT_DEFINITION_SHAPE$/).flatMap(({ users }) => users);
  return ofType(
    links.flatMap(({ targets }) => targets),
    REPRESENTATION,
  ).flatMap(withRelated);
}

function ownersOf(shape: Entity): Entity[] {
  const links = ofType(
    withRelated(shape).flatMap(({ users }) => users),
    /^SHAPE_DEFINITION_REPRESENTATION$/,
  );
  return ofType(
    links.flatMap(({ targets }) => targets[0]?.targets ?? []),
    PRODUCT,
  );
}

/** Whether a product has geometry of its own in this file, or is an assembly. */
function hasGeometry(product: Entity): boolean {
  if (ofType(product.users, INSTANCE).some(({ targets }) => targets[0] === product)) return true;
  return shapesOf(product).some(({ targets }) =>
    targets.some((item) => isGeometry(item) || item.type === 'MAPPED_ITEM'),
  );
}

/** The names of the files that hold the parts which are empty in this one. Drawings and data sheets hold none. */
function externalFiles(entities: Entity[]): string[] {
  const documents = ofType(entities, /\bDOCUMENT_FILE\b/);
  if (documents.length === 0) return [];
  const isPart = (product: Entity): boolean => shapesOf(product).length + ofType(product.users, INSTANCE).length > 0;
  const parts = ofType(entities, PRODUCT).filter(isPart),
    empty = new Set(parts.filter((part) => !hasGeometry(part)));
  if (empty.size === 0 && parts.length > 0) return [];
  const names = documents.flatMap((document) => {
    const labels = [...ofType(document.users, /EXTERNAL_IDENTIFICATION/), document].flatMap(({ strings }) => strings);
    const name = labels.find((label) => /\.\w+$/.test(label)) ?? labels.find(Boolean) ?? `#${document.id}`;
    const owners = ofType(
      document.users.flatMap((user) => [user, ...user.targets]),
      PRODUCT,
    ).filter(isPart);
    if (owners.length === 0) return /\.(ste?p|stpz|p21)$/i.test(name) ? name : [];
    return owners.some((owner) => empty.has(owner)) && !/\.(pdf|docx?|xlsx?|txt|dwg|dxf|png|jpe?g|tiff?)$/i.test(name)
      ? name
      : [];
  });
  return [...new Set(names)];
}
