// An 80 × 50 × 8 plate with its four corners rounded, twelve holes, and a last fillet on the rim of one hole.
const holes = Array.from({ length: 12 }, (_, i) => [13 + 18 * (i % 4), 10 + 15 * Math.floor(i / 4), -1]);
const rim = [13, 10, 8];

/** A radius that differs on each call, so that the last step is never cached. */
function changingRadius() {
  let calls = 0;
  return () => 1 + ++calls * 1e-4;
}

async function ours(cold) {
  const k = await import('../../dist/cad/index.js');
  const cad = await k.cadOpen();
  const radius = changingRadius();
  const edgesWhere = (shape, wanted) =>
    k
      .cadEdges(cad, shape)
      .filter(wanted)
      .map((edge) => edge.index);
  const onRim = ({ center: [x, y, z] }) => Math.hypot(x - rim[0], y - rim[1], z - rim[2]) < 4.5;
  return () => {
    k.cadRemove(cad, cad.model);
    if (cold) k.cadClearCache(cad);
    const blank = k.cadBox(cad, 80, 50, 8);
    const plate = k.cadFillet(
      cad,
      blank,
      5,
      edgesWhere(blank, (edge) => edge.direction[2] !== 0),
    );
    const drills = holes.map((at) => k.cadTranslate(cad, k.cadCylinder(cad, 3, 10), at));
    const drilled = k.cadDifference(cad, plate, drills);
    return k.cadFillet(
      cad,
      drilled,
      radius(),
      edgesWhere(drilled, (edge) => edge.kind === 'circle' && onRim(edge)),
    );
  };
}

async function replicad() {
  const { makeBox, makeCompound, makeCylinder, setOC } = await import('replicad');
  setOC(await (await import('replicad-opencascadejs')).default());
  const radius = changingRadius();
  return () =>
    makeBox([0, 0, 0], [80, 50, 8])
      .fillet(5, (edges) => edges.inDirection('Z'))
      .cut(makeCompound(holes.map((at) => makeCylinder(3, 10, at))))
      .fillet(radius(), (edges) => edges.ofCurveType('CIRCLE').inPlane('XY', 8).withinDistance(3.5, rim));
}

export default [
  { name: 'drilled and filleted plate, cold', target: 1, contenders: { shapekernel: () => ours(true), replicad } },
  { name: 'the plate with its last step changed', target: 5, contenders: { shapekernel: () => ours(false), replicad } },
];
