// The three.js side: a scene that is drawn again whenever something changes.
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { fitToCanvas, toGeometry } from '../to-three.js';

export const canvas = document.querySelector('canvas');
const renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true });
const camera = new THREE.PerspectiveCamera(35, 1, 1, 200);
camera.up.set(0, 0, 1);
camera.position.set(6, -27, 22);
const sun = new THREE.DirectionalLight('white', 2.2);
sun.position.set(-2, -1.2, 3);
const grid = new THREE.GridHelper(22, 22, '#2a3648', '#2a3648').rotateX(Math.PI / 2);
const scene = new THREE.Scene().add(sun, grid, new THREE.AmbientLight('white', 0.7));

let pendingFrame;
function redraw() {
  cancelAnimationFrame(pendingFrame);
  pendingFrame = requestAnimationFrame(() => renderer.render(scene, camera));
}

new OrbitControls(camera, canvas).addEventListener('change', redraw);
fitToCanvas(renderer, camera, redraw);

/** Puts an object in the scene, in place of any earlier one of that name. */
function replace(name, object) {
  const earlier = scene.getObjectByName(name);
  earlier?.removeFromParent().geometry.dispose();
  scene.add(Object.assign(object, { name, material: earlier?.material ?? object.material }));
  redraw();
}

/** Shows a kernel `Mesh`. Where it coincides with another, the one `onTop` is seen. */
export function showMesh(name, mesh, color, { onTop = false } = {}) {
  const material = new THREE.MeshLambertMaterial({ color, polygonOffset: !onTop, polygonOffsetFactor: 1 });
  replace(name, new THREE.Mesh(toGeometry(mesh), material));
}

/** Shows kernel `Polylines3`. */
export function showEdges(name, { coords, offsets, count }) {
  const ends = [];
  for (let path = 0; path < count; path++) {
    for (let vertex = offsets[path] + 1; vertex < offsets[path + 1]; vertex++) ends.push(vertex - 1, vertex);
  }
  const positions = new THREE.Float32BufferAttribute(coords.subarray(0, 3 * offsets[count]), 3);
  const geometry = new THREE.BufferGeometry().setAttribute('position', positions).setIndex(ends);
  replace(name, new THREE.LineSegments(geometry, new THREE.LineBasicMaterial({ color: '#39445a' })));
}

/** The matrices of three.js have the kernel's layout. */
export const viewProjection = () => camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse).elements;
