// A small depth-buffer renderer, so that the gallery needs no browser.
import { crc32, deflateSync } from 'node:zlib';

const CELL = 240;
const RIGHT = [0.8, 0.6, 0],
  UP = [-0.36, 0.48, 0.8],
  TOWARD = [0.48, -0.64, 0.6],
  LIGHT = [0.2, -0.55, 0.81];
const dot = (a, list, i) => a[0] * list[3 * i] + a[1] * list[3 * i + 1] + a[2] * list[3 * i + 2];

/** Gives a grey PNG of the meshes in a grid, with lines between faces. Back faces are not drawn. */
export function renderSheet(meshes, columns) {
  const half = CELL / 2,
    width = columns * half,
    height = Math.ceil(meshes.length / columns) * half;
  const rows = Buffer.alloc((width + 1) * height, 255);
  meshes.forEach((mesh, i) => {
    const grey = render(mesh),
      corner = Math.floor(i / columns) * half * (width + 1) + (i % columns) * half + 1;
    for (let y = 0; y < half; y++) {
      for (let x = 0, at = 2 * y * CELL; x < half; x++, at += 2)
        rows[corner + y * (width + 1) + x] = (grey[at] + grey[at + 1] + grey[at + CELL] + grey[at + CELL + 1]) / 4;
    }
  });
  // Each row starts with its filter type.
  for (let y = 0; y < height; y++) rows[y * (width + 1)] = 0;
  const header = Buffer.concat([word(width), word(height), Buffer.of(8, 0, 0, 0, 0)]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.of()),
  ]);
}

function render({ positions, normals, indices, faceIds, vertexCount, triangleCount }) {
  const project = (axis) => Array.from({ length: vertexCount }, (_, i) => dot(axis, positions, i));
  const extent = (values) => Math.max(...values) - Math.min(...values);
  const scale = (0.86 * CELL) / Math.max(extent(project(RIGHT)), extent(project(UP)));
  const fit = (values) => {
    const middle = Math.min(...values) + extent(values) / 2;
    return values.map((value) => CELL / 2 + scale * (value - middle));
  };
  const xs = fit(project(RIGHT)),
    ys = fit(project(UP)),
    zs = project(TOWARD);
  const grey = new Uint8Array(CELL * CELL).fill(255),
    faces = new Int32Array(CELL * CELL).fill(-1),
    depths = new Float64Array(CELL * CELL).fill(-Infinity);
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    const [a, b, c] = indices.subarray(3 * triangle);
    const side = (from, to, x, y) => (xs[to] - xs[from]) * (y - ys[from]) - (ys[to] - ys[from]) * (x - xs[from]);
    const area = side(a, b, xs[c], ys[c]);
    if (area <= 0) continue;
    for (let y = Math.ceil(Math.min(ys[a], ys[b], ys[c])); y <= Math.max(ys[a], ys[b], ys[c]); y++) {
      for (let x = Math.ceil(Math.min(xs[a], xs[b], xs[c])); x <= Math.max(xs[a], xs[b], xs[c]); x++) {
        const u = side(b, c, x, y) / area,
          v = side(c, a, x, y) / area,
          w = 1 - u - v;
        const at = (CELL - y) * CELL + x,
          depth = u * zs[a] + v * zs[b] + w * zs[c];
        if (Math.min(u, v, w) < -1e-9 || depth < depths[at]) continue;
        depths[at] = depth;
        faces[at] = faceIds[triangle];
        grey[at] = 150 + 85 * (u * dot(LIGHT, normals, a) + v * dot(LIGHT, normals, b) + w * dot(LIGHT, normals, c));
      }
    }
  }
  return grey.map((value, at) =>
    (faces[at + 1] ?? -1) === faces[at] && (faces[at + CELL] ?? -1) === faces[at] ? value : 30,
  );
}

function word(value) {
  return Buffer.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}
