// The three.js side: the course, the walker, and a camera that follows it.
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { fitToCanvas, toGeometry } from '../to-three.js';
import { gems, parts, START } from './course.js';
import { HEIGHT, RADIUS } from './walker.js';

const COLORS = { ground: '#33425c', blocks: '#8b9bb8', stairs: '#4fb0e8', ramps: '#e0a070', steep: '#d86a6a' };

const renderer = new THREE.WebGLRenderer({ canvas: document.querySelector('canvas'), antialias: true, alpha: true });
renderer.shadowMap.enabled = true;
const camera = new THREE.PerspectiveCamera(50, 1, 0.5, 200);
camera.up.set(0, 0, 1);
camera.position.set(...START, 0).add({ x: 0, y: -15, z: 12 });
fitToCanvas(renderer, camera);
const controls = new OrbitControls(camera, renderer.domElement);
Object.assign(controls, { enablePan: false, minDistance: 4, maxDistance: 40, maxPolarAngle: 1.4 });
controls.target.set(...START, 0);

const sun = Object.assign(new THREE.DirectionalLight('white', 2.2), { castShadow: true });
sun.position.set(-7, -5, 16);
Object.assign(sun.shadow.camera, { left: -17, right: 17, top: 17, bottom: -17, far: 40 });
sun.shadow.mapSize.set(2048, 2048);
sun.shadow.normalBias = 0.04;
const scene = new THREE.Scene().add(sun, new THREE.AmbientLight('white', 0.9));

function add(geometry, look) {
  const object = new THREE.Mesh(geometry, new THREE.MeshLambertMaterial(look));
  scene.add(Object.assign(object, { castShadow: true, receiveShadow: true }));
  return object;
}

for (const [name, mesh] of Object.entries(parts)) add(toGeometry(mesh), { color: COLORS[name] });
const body = add(new THREE.CapsuleGeometry(RADIUS, HEIGHT - 2 * RADIUS, 8, 24).rotateX(Math.PI / 2), {
  color: '#fff6e0',
  emissive: '#403828',
});
const gemObjects = new Map(
  gems.map((gem) => [gem, add(new THREE.OctahedronGeometry(0.35), { color: '#6ff0b0', emissive: '#1a6040' })]),
);

/** The angle from +y to where the camera looks. */
export const cameraTurn = () => controls.getAzimuthalAngle();

export function drawGame(game) {
  body.position.set(...game.walker.center);
  for (const [gem, object] of gemObjects) {
    object.visible = game.gems.includes(gem);
    object.position.set(...gem);
    object.rotation.z = 2 * game.time;
  }
  camera.position.add(body.position).sub(controls.target);
  controls.target.copy(body.position);
  controls.update();
  renderer.render(scene, camera);
}
