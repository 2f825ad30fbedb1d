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

const operations = {
  union: polygonUnion,
  intersection: polygonIntersection,
  difference: polygonDifference,
  xor: polygonXor,
};
const element = (id) => document.getElementById(id);
const star = Array.from({ length: 14 }, (_, i) => {
  const radius = i % 2 ? 100 : 210,
    angle = (i * Math.PI) / 7;
  return [570 + radius * Math.cos(angle), 340 + radius * Math.sin(angle)];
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
  const started = performance.now();
  operations[element('operation').value](result, operands.a, operands.b);
  polygonOffset(offset, result, element('distance').valueAsNumber);
  const length = 3 * (polygonVertexCount(result) + polygonRingCount(result));
  if (indices.length < length) indices = new Uint32Array(2 * length);
  const triangleCount = element('triangulate').checked ? polygonTriangulate(indices, result) : 0;
  element('time').textContent = `${(performance.now() - started).toFixed(1)} ms`;

  for (const [id, polygon] of Object.entries({ ...operands, result, offset }))
    element(id).setAttribute('d', polygonToSVGPath(polygon));
  const corner = (at) => `${result.coords[2 * indices[at]]} ${result.coords[2 * indices[at] + 1]}`;
  const triangle = (_, i) => `M${corner(3 * i)}L${corner(3 * i + 1)}L${corner(3 * i + 2)}Z`;
  element('triangles').setAttribute('d', Array.from({ length: triangleCount }, triangle).join(''));
  element('area').textContent = polygonArea(result).toFixed(0);
  element('offset-area').textContent = polygonArea(offset).toFixed(0);
  element('parts').textContent = result.partCount;
  element('triangle-count').textContent = triangleCount;
}

for (const [id, polygon] of Object.entries(operands)) {
  const path = element(id);
  const pointOf = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(path.getScreenCTM().inverse());
  let last;
  path.onpointerdown = (event) => {
    path.setPointerCapture(event.pointerId);
    last = pointOf(event);
  };
  path.onpointermove = (event) => {
    if (!path.hasPointerCapture(event.pointerId)) return;
    const point = pointOf(event);
    polygonTransformBy(polygon, polygon, mat2dFromTranslation(matrix, [point.x - last.x, point.y - last.y]));
    last = point;
    update();
  };
}

async function load(file) {
  if (!file) return;
  try {
    const polygon = polygonFromGeoJSON(polygonAlloc(), JSON.parse(await file.text()));
    if (!mat2dFitBox(matrix, polygonBounds(boxAlloc(), polygon), [100, 80, 600, 560]))
      throw new Error('it holds no polygon');
    polygonTransformBy(operands.a, polygon, matrix);
    element('error').textContent = '';
    update();
  } catch (error) {
    element('error').textContent = `${file.name}: ${error.message}`;
  }
}

element('file').onchange = (event) => load(event.target.files[0]);
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  load(event.dataTransfer.files[0]);
};
document.oninput = update;
update();
