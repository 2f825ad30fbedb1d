// Hardly any input outlasts the gentle rounds of repair, so this drives the stages of the overlay from a later round.
import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { arrangementAlloc } from '../../dist/polygon/boolean/arrangement.js';
import { classify } from '../../dist/polygon/boolean/classify.js';
import { graphAlloc, graphSort } from '../../dist/polygon/boolean/graph.js';
import { loadPolygon } from '../../dist/polygon/boolean/load.js';
import { applyRepairs, repairsAlloc, repairsReset } from '../../dist/polygon/boolean/repair/repairs.js';
import { NO_LIMIT, sweepGraph } from '../../dist/polygon/boolean/sweep.js';
import { trace } from '../../dist/polygon/boolean/trace.js';
import { near } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { fromCoordinates, makeCase } from './boolean-cases.js';

const UNION = 0b1110;
const FIRST_SPARING_ROUND = 12;
const LAST_ROUND = 16;

function dissolveFrom(round, polygon) {
  const [graph, arcs, repairs, out] = [graphAlloc(), arrangementAlloc(), repairsAlloc(), k.polygonAlloc()];
  loadPolygon('test', 'a', graph, polygon);
  repairsReset(repairs, graph, false);
  repairs.round = round;
  do {
    assert.ok(repairs.round <= LAST_ROUND + 1, 'the last round leaves no crossing');
    graphSort(graph);
    sweepGraph(arcs, graph, repairs, NO_LIMIT);
  } while (applyRepairs(repairs, graph));
  trace(out, graph, arcs, classify(graph, arcs, polygon, null, UNION));
  assert.is(k.polygonValidate(out)?.message, undefined);
  const slack = 2e-12 * graph.largest[0] * k.polygonPerimeter(polygon);
  near(k.polygonArea(out), k.polygonArea(k.polygonDissolve(k.polygonAlloc(), polygon)), slack);
  return out;
}

test('snap rounding ends with a valid result of the same area', () => {
  for (let seed = 0; seed < 600; seed++) {
    const { a, b } = makeCase(seed);
    for (const round of [FIRST_SPARING_ROUND, LAST_ROUND]) dissolveFrom(round, fromCoordinates([...a, ...b]));
  }
});

test('edges along the sides of cells and through their corners are rounded alike', () => {
  const halfCell = 2 ** -44;
  for (let seed = 0; seed < 600; seed++) {
    const random = seeded(seed);
    const ring = Array.from({ length: 14 }, () => random.integers(2, 0, 12).map((steps) => 1 + steps * halfCell));
    dissolveFrom(LAST_ROUND, fromCoordinates([ring]));
  }
});

test('input vertices away from the crossings are spared', () => {
  const triangle = [
    [5.1, 0.1],
    [6.1, 0.3],
    [5.7, 0.9],
    [5.1, 0.1],
  ];
  const bowTie = [
    [0, 0],
    [1, 1.1],
    [1.3, 0],
    [0, 0.7],
  ];
  const result = dissolveFrom(FIRST_SPARING_ROUND, fromCoordinates([[bowTie], [triangle]]));
  assert.equal(k.polygonToGeoJSON(result).coordinates.at(-1), [triangle]);
});

test.run();
