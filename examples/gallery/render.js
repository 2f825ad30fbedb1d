// A small depth-buffer renderer, so that the gallery needs no browser.
import { encodePng } from './png.js';

const CELL = 150;
/** Each pixel is the mean of this many samples each way. */
const SAMPLES = 3;
const SIZE = CELL * SAMPLES;
const WHITE = [255, 255, 255];

const dot = (a, list, i) => a[0] * list[3 * i] + a[1] * list[3 * i + 1] + a[2] * list[3 * i + 2];

/**
 * Gives a PNG of pictures in a grid, with lines between faces. A picture is `{ mesh, colourOf, turn, tilt }`, where
 * `colourOf` takes a face id, and the eye is turned from -y toward +x and tilted up. Back faces are not drawn.
 */
export function renderSheet(pictures, columns) {
  const width = columns * CELL,
    height = Math.ceil(pictures.length / columns) * CELL;
  const sums = new Float64Array(3 * width * height);
  pictures.forEach((picture, i) => {
    const { faces, light } = rasterize(picture),
      corner = (Math.floor(i / columns) * width + (i % columns)) * CELL;
    const colours = Array.from({ length: picture.mesh.faceCount }, (_, face) => picture.colourOf(face));
    faces.forEach((face, at) => {
      const isEdge = [1, -1, SIZE, -SIZE].some((step) => (faces[at + step] ?? -1) !== face);
      const pixel = corner + Math.floor(at / SIZE / SAMPLES) * width + Math.floor((at % SIZE) / SAMPLES);
      for (let channel = 0; channel < 3; channel++)
        sums[3 * pixel + channel] += (colours[face] ?? WHITE)[channel] * light[at] * (isEdge ? 0.45 : 1);
    });
  });
  return encodePng(
    Uint8Array.from(sums, (sum) => Math.round(sum / SAMPLES ** 2)),
    width,
    height,
  );
}

/** Gives the face that shows at each sample, or -1, and how brightly it is lit. */
function rasterize({ mesh, turn, tilt }) {
  const { normals, indices, faceIds, triangleCount } = mesh;
  const { xs, ys, zs, lamp } = project(mesh, turn, tilt);
  const faces = new Int32Array(SIZE * SIZE).fill(-1),
    light = new Float64Array(SIZE * SIZE).fill(1),
    depths = new Float64Array(SIZE * SIZE).fill(-Infinity);
  const side = (from, to, x, y) => (xs[to] - xs[from]) * (y - ys[from]) - (ys[to] - ys[from]) * (x - xs[from]);
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    const [a, b, c] = indices.subarray(3 * triangle);
    const area = side(a, b, xs[c], ys[c]);
    if (area <= 0) continue;
    for (let y = Math.ceil(Math.min(ys[a], ys[b], ys[c])); y <= Math.max(ys[a], ys[b], ys[c]); y++) {
      for (let x = Math.ceil(Math.min(xs[a], xs[b], xs[c])); x <= Math.max(xs[a], xs[b], xs[c]); x++) {
        const u = side(b, c, x, y) / area,
          v = side(c, a, x, y) / area,
          w = 1 - u - v;
        const at = (SIZE - y) * SIZE + x,
          depth = u * zs[a] + v * zs[b] + w * zs[c];
        if (Math.min(u, v, w) < -1e-9 || depth < depths[at]) continue;
        depths[at] = depth;
        faces[at] = faceIds[triangle];
        light[at] = 0.68 + 0.32 * (u * dot(lamp, normals, a) + v * dot(lamp, normals, b) + w * dot(lamp, normals, c));
      }
    }
  }
  return { faces, light };
}

/** Fits the mesh to its cell, and hangs the lamp above the eye and to its left. */
function project({ positions, vertexCount }, turn, tilt) {
  const right = [Math.cos(turn), Math.sin(turn), 0],
    up = [-right[1] * Math.sin(tilt), right[0] * Math.sin(tilt), Math.cos(tilt)],
    toward = [right[1] * Math.cos(tilt), -right[0] * Math.cos(tilt), Math.sin(tilt)];
  const along = (axis) => Array.from({ length: vertexCount }, (_, i) => dot(axis, positions, i));
  const extent = (values) => Math.max(...values) - Math.min(...values);
  const scale = (0.86 * SIZE) / Math.max(extent(along(right)), extent(along(up)));
  const fit = (values) => {
    const middle = Math.min(...values) + extent(values) / 2;
    return values.map((value) => SIZE / 2 + scale * (value - middle));
  };
  const lamp = right.map((value, i) => -0.48 * value + 0.6 * up[i] + 0.64 * toward[i]);
  return { xs: fit(along(right)), ys: fit(along(up)), zs: along(toward), lamp };
}
