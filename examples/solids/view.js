// The three.js side: a scene that is drawn again whenever something changes.
import { meshToFloat32 } from 'shapekernel/mesh';
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

export const canvas = document.querySelector('canvas');
const renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true });
const camera = new THREE.PerspectiveCamera(35, 1, 1, 200);
camera.up.set(0, 0, 1);
camera.position.set(8, -32, 25);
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
new ResizeObserver(() => {
  renderer.setPixelRatio(devicePixelRatio);
  renderer.setSize(canvas.clientWidth, canvas.clientHeight, false);
  camera.aspect = canvas.clientWidth / canvas.clientHeight;
  camera.zoom = Math.min(1, camera.aspect / 1.3);
  camera.updateProjectionMatrix();
  redraw();
}).observe(canvas);

/** Shows a kernel mesh, in place of any earlier one of that name. */
export function showMesh(name, mesh, color) {
  const positions = new Float32Array(3 * mesh.vertexCount),
    normals = new Float32Array(3 * mesh.vertexCount);
  meshToFloat32(positions, normals, mesh);
  const object = scene.getObjectByName(name) ?? new THREE.Mesh(undefined, new THREE.MeshLambertMaterial({ color }));
  object.name = name;
  object.geometry.dispose();
  object.geometry = new THREE.BufferGeometry()
    .setAttribute('position', new THREE.BufferAttribute(positions, 3))
    .setAttribute('normal', new THREE.BufferAttribute(normals, 3))
    .setIndex(new THREE.BufferAttribute(mesh.indices.slice(0, 3 * mesh.triangleCount), 1));
  scene.add(object);
  redraw();
}

/** The matrices of three.js have the kernel's layout. */
export const viewProjection = () => camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse).elements;
