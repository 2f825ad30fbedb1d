import { meshToFloat32 } from 'shapekernel/mesh';
import { BufferAttribute, BufferGeometry } from 'three';

/** A kernel `Mesh` as a geometry of three.js. */
export function toGeometry(mesh) {
  const positions = new Float32Array(3 * mesh.vertexCount);
  const normals = new Float32Array(3 * mesh.vertexCount);
  meshToFloat32(positions, normals, mesh);
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setIndex(new BufferAttribute(mesh.indices.slice(0, 3 * mesh.triangleCount), 1));
}

/** Keeps a renderer and its camera fitted to the canvas, and calls `onResize` after each change. */
export function fitToCanvas(renderer, camera, onResize) {
  const canvas = renderer.domElement;
  new ResizeObserver(() => {
    renderer.setPixelRatio(devicePixelRatio);
    renderer.setSize(canvas.clientWidth, canvas.clientHeight, false);
    camera.aspect = canvas.clientWidth / canvas.clientHeight;
    camera.zoom = Math.min(1, camera.aspect / 1.4);
    camera.updateProjectionMatrix();
    onResize?.();
  }).observe(canvas);
}
