// Two polygons to drag, with their boolean, its offset and its triangles.
import {
  boxAlloc,
  mat2dAlloc,
  mat2dFitBox,
  mat2dFromScaling,
  mat2dFromTranslation,
  pathAlloc,
  pathBounds,
  pathFromSVGPath,
  pathTransformBy,
  polygonAlloc,
  polygonArea,
  polygonBounds,
  polygonCopy,
  polygonDifference,
  polygonFromGeoJSON,
  polygonFromPath,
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
  alone: polygonCopy,
};
/** Where a loaded shape is put. */
const STAGE = [100, 80, 600, 560];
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
  element('b').style.display = element('operation').value === 'alone' ? 'none' : '';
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
  return polygonTriangulate(indices, polygon, { delaunay: true });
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
    if (!mat2dFitBox(matrix, bounds, STAGE)) throw new Error('it holds no polygon');
    polygonTransformBy(operands.a, polygon, matrix);
    show('error', '');
    update();
  } catch (error) {
    show('error', `${file.name}: ${error.message}`);
  }
});

function usePath() {
  try {
    const path = pathFromSVGPath(pathAlloc(), element('path-data').value);
    // In SVG, y points down, and on this page it points up.
    pathTransformBy(path, path, mat2dFromScaling(matrix, [1, -1]));
    if (!mat2dFitBox(matrix, pathBounds(boxAlloc(), path), STAGE)) throw new Error('The path draws nothing');
    pathTransformBy(path, path, matrix);
    polygonFromPath(operands.a, path, { fillRule: element('fill-rule').value, tolerance: 0.2 });
    element('operation').value = 'alone';
    show('error', '');
    update();
  } catch (error) {
    show('error', error.message);
  }
}
element('path-data').oninput = element('fill-rule').oninput = element('use-path').onclick = usePath;

document.oninput = update;
update();
