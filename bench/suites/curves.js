import * as k from '../../dist/index.js';
import { seeded } from '../../test/support/random.js';

const CUBICS = 1000;
const FLATTENING = 0.01;

/** Cubics with control points anywhere in a square, so that loops and sharp turns are common, and a point for each. */
function cubicCase(name, ours, theirs) {
  const jobs = () => {
    const random = seeded(1);
    return Array.from({ length: CUBICS }, () => [random.numbers(8, 0, 100), random.numbers(2, 0, 100)]);
  };
  const sumOver = (shapes, points, query) => () => {
    let sum = 0;
    for (let i = 0; i < CUBICS; i++) sum += query(shapes[i], points[i]);
    return sum;
  };
  return {
    name,
    per: CUBICS,
    target: 5,
    contenders: {
      shapekernel: () =>
        sumOver(
          jobs().map(([cubic]) => k.cubicCreate(...cubic)),
          jobs().map(([, point]) => k.vecCreate(...point)),
          ours,
        ),
      async 'bezier-js'() {
        const { Bezier } = await import('bezier-js');
        return sumOver(
          jobs().map(([cubic]) => new Bezier(...cubic)),
          jobs().map(([, [x, y]]) => ({ x, y })),
          theirs,
        );
      },
    },
  };
}

async function iconTexts() {
  return (await import('../../test/support/icons.js')).icons.map((icon) => icon.path);
}

/** Prepares a sum of `measure` over the path data of all icons. */
async function overIcons(measure) {
  const texts = await iconTexts();
  return () => texts.reduce((sum, text) => sum + measure(text), 0);
}

async function iconRings() {
  return (await iconTexts()).map((text) =>
    k.pathFlatten(k.polylinesAlloc(), k.pathFromSVGPath(path, text), FLATTENING),
  );
}

const box = k.boxAlloc(),
  nearest = k.nearestAlloc(),
  path = k.pathAlloc();

export default [
  cubicCase(
    'length, bounds and nearest point of a cubic',
    (cubic, point) =>
      k.cubicLength(cubic) + k.cubicBounds(box, cubic)[2] + k.cubicNearestPoint(nearest, cubic, point)[2],
    (bezier, point) => bezier.length() + bezier.bbox().x.max + bezier.project(point).t,
  ),
  // bezier-js has one fixed rule, which is off by up to 0.26 on these. At this tolerance our median and worst are less.
  cubicCase(
    'length of a cubic, as accurate as the peer',
    (cubic) => k.cubicLength(cubic, 0.1),
    (bezier) => bezier.length(),
  ),
  cubicCase(
    'tight bounds of a cubic',
    (cubic) => k.cubicBounds(box, cubic)[2],
    (bezier) => bezier.bbox().x.max,
  ),
  cubicCase(
    'nearest point on a cubic',
    (cubic, point) => k.cubicNearestPoint(nearest, cubic, point)[2],
    (bezier, point) => bezier.project(point).t,
  ),
  {
    name: 'bounds of all icons, from text',
    target: 2,
    contenders: {
      shapekernel: () => overIcons((text) => k.pathBounds(box, k.pathFromSVGPath(path, text))[2]),
      async 'svg-path-bbox'() {
        const { svgPathBbox } = await import('svg-path-bbox');
        return overIcons((text) => svgPathBbox(text)[2]);
      },
    },
  },
  {
    name: 'length of all icons, from text',
    target: 2,
    contenders: {
      shapekernel: () => overIcons((text) => k.pathLength(k.pathFromSVGPath(path, text))),
      async 'svg-path-properties'() {
        const { svgPathProperties } = await import('svg-path-properties');
        return overIcons((text) => {
          try {
            return new svgPathProperties(text).getTotalLength();
          } catch {
            // It refuses some icons, which only saves it time.
            return 0;
          }
        });
      },
    },
  },
  {
    name: 'fill and triangulate all icons, from flattened rings',
    target: 2,
    contenders: {
      async shapekernel() {
        const icons = await iconRings(),
          polygon = k.polygonAlloc(),
          indices = new Uint32Array(1 << 17);
        return () =>
          icons.reduce((sum, rings) => sum + k.polygonTriangulate(indices, k.polygonFromPolylines(polygon, rings)), 0);
      },
      async libtess() {
        const { GluTesselator, gluEnum, windingRule } = (await import('libtess')).default;
        // Its vertices are made beforehand, and it is told the normal, which spares it a pass.
        const icons = (await iconRings()).map(({ coords, offsets, count }) =>
          Array.from({ length: count }, (_, ring) =>
            Array.from({ length: offsets[ring + 1] - offsets[ring] }, (_, i) => [
              ...k.vecLoad([], coords, offsets[ring] + i),
              0,
            ]),
          ),
        );
        let corners = 0;
        const tesselator = new GluTesselator();
        tesselator.gluTessCallback(gluEnum.GLU_TESS_VERTEX, () => corners++);
        tesselator.gluTessCallback(gluEnum.GLU_TESS_COMBINE, (coords) => coords);
        tesselator.gluTessProperty(gluEnum.GLU_TESS_WINDING_RULE, windingRule.GLU_TESS_WINDING_NONZERO);
        tesselator.gluTessNormal(0, 0, 1);
        return () => {
          corners = 0;
          for (const rings of icons) {
            tesselator.gluTessBeginPolygon(null);
            for (const ring of rings) {
              tesselator.gluTessBeginContour();
              for (const vertex of ring) tesselator.gluTessVertex(vertex, vertex);
              tesselator.gluTessEndContour();
            }
            tesselator.gluTessEndPolygon();
          }
          return corners / 3;
        };
      },
    },
  },
];
