// Two polygons to drag, with their boolean, its offset and its triangles.
import {
  boxAlloc,
  mat2dAlloc,
  mat2dFitBox,
  mat2dFromTranslation,
  polygonAlloc,
  polygonArea,
  polygonBounds,
  polygonDifference,
  polygonFromGeoJSON,
  polygonFromPolyline,
  polygonFromRings,
  polygonIntersection,
  polygonOffset,
  polygonRingCount,
  polygonToSVGPath,
  polygonTransformBy,
  polygonTriangulate,
  polygonUnion,
  polygonVertexCount,
  polygonXor,
} from 'shapekernel';
import { onDrag, onFile } from './input.js';

const operations = {
  union: polygonUnion,
  intersection: polygonIntersection,
  difference: polygonDifference,
  xor: polygonXor,
};
const element = (id) => document.getElementById(id);
const show = (id, text) => (element(id).textContent = text);

const star = Array.from({ length: 14 }, (_, i) => {
  const radius = i % 2 ? 100 : 210,
    angle = (i * Math.PI) / 7;
  return [610 + radius * Math.cos(angle), 370 + radius * Math.sin(angle)];
});
const operands = {
  a: polygonFromRings(polygonAlloc(), [
    [120, 120, 520, 120, 520, 480, 120, 480],
    [200, 220, 320, 220, 320, 380, 200, 380],
  ]),
  b: polygonFromPolyline(polygonAlloc(), star.flat()),
};
const result = polygonAlloc(),
  offset = polygonAlloc(),
  matrix = mat2dAlloc();
let indices = new Uint32Array(0);

function update() {
  const distance = element('distance').valueAsNumber;
  const started = performance.now();
  operations[element('operation').value](result, operands.a, operands.b);
  polygonOffset(offset, result, distance, { join: element('join').value });
  const triangleCount = element('triangulate').checked ? triangulate(result) : 0;
  const elapsed = performance.now() - started;

  for (const [id, polygon] of Object.entries({ ...operands, result, offset }))
    element(id).setAttribute('d', polygonToSVGPath(polygon));
  element('triangles').setAttribute('d', trianglesPath(result, triangleCount));
  show('distance-value', distance);
  show('area', polygonArea(result).toFixed(0));
  show('offset-area', polygonArea(offset).toFixed(0));
  show('parts', result.partCount);
  show('triangle-count', triangleCount);
  show('time', `${elapsed.toFixed(1)} ms`);
}

function triangulate(polygon) {
  const enough = 3 * (polygonVertexCount(polygon) + polygonRingCount(polygon));
  if (indices.length < enough) indices = new Uint32Array(2 * enough);
  return polygonTriangulate(indices, polygon);
}

function trianglesPath({ coords }, count) {
  const corner = (at) => `${coords[2 * indices[at]]} ${coords[2 * indices[at] + 1]}`;
  let path = '';
  for (let at = 0; at < 3 * count; at += 3) path += `M${corner(at)}L${corner(at + 1)}L${corner(at + 2)}Z`;
  return path;
}

for (const [id, polygon] of Object.entries(operands)) {
  onDrag(element(id), (move) => {
    polygonTransformBy(polygon, polygon, mat2dFromTranslation(matrix, move));
    update();
  });
}

onFile(element('file'), async (file) => {
  try {
    const polygon = polygonFromGeoJSON(polygonAlloc(), JSON.parse(await file.text()));
    const bounds = polygonBounds(boxAlloc(), polygon);
    if (!mat2dFitBox(matrix, bounds, [100, 80, 600, 560])) throw new Error('it holds no polygon');
    polygonTransformBy(operands.a, polygon, matrix);
    show('error', '');
    update();
  } catch (error) {
    show('error', `${file.name}: ${error.message}`);
  }
});

document.oninput = update;
update();
