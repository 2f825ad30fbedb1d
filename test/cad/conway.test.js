import { vec3Cross, vec3Length } from 'shapekernel';
import * as k from 'shapekernel/cad';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { cad, withClosedMeshes } from './shapes.js';

const solidTest = withClosedMeshes(test);

const edgesOf = (name) => k.cadEdges(cad, k.cadPolyhedron(cad, name));

solidTest('Conway notation gives the known numbers of faces and regular solids', () => {
  const counts = {
    T: 4,
    C: 6,
    O: 8,
    D: 12,
    I: 20,
    P5: 7,
    A7: 16,
    Y4: 5,
    tI: 32,
    sC: 38,
    bC: 26,
    jC: 12,
    kD: 60,
    t4daC: 18,
  };
  for (const [name, count] of Object.entries(counts))
    assert.is(k.cadFaces(cad, k.cadPolyhedron(cad, name)).length, count, name);
  near(k.cadVolume(cad, k.cadPolyhedron(cad, 'D')), (2 * (5 + Math.sqrt(5))) / (3 * Math.sqrt(3)), 1e-8);
});

solidTest('all edges of each Archimedean solid are equally long', () => {
  for (const name of ['tT', 'aC', 'tC', 'tO', 'eC', 'bC', 'sC', 'aD', 'tD', 'tI', 'eD', 'bD', 'sD']) {
    const [first, ...others] = edgesOf(name);
    for (const { length } of others) near(length, first.length, 1e-10, name);
  }
});

solidTest('any operator on a prism, antiprism or pyramid gives edges that touch one sphere', () => {
  const edgeFactors = { d: 1, a: 2, j: 2, k: 3, t: 3, n: 3, z: 3, e: 4, o: 4, g: 5, s: 5, b: 6, m: 6 };
  for (const [seed, edgeCount] of Object.entries({ P7: 21, A4: 16, Y9: 18 })) {
    for (const [operator, factor] of Object.entries(edgeFactors)) {
      const edges = edgesOf(operator + seed);
      assert.is(edges.length, factor * edgeCount, operator + seed);
      const [first, ...others] = edges.map(({ center, direction }) => vec3Length(vec3Cross([], center, direction)));
      for (const distance of others) near(distance, first, 1e-10, operator + seed);
    }
  }
});

test.run();
