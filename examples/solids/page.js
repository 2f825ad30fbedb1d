// Meshes in three.js, picked by an octree.
import { meshHitAlloc, ray3Alloc, ray3FromScreen } from 'shapekernel';
import {
  meshAddMarchingCubes,
  meshAlloc,
  meshClear,
  meshCopyFace,
  meshVolume,
  octreeAlloc,
  octreeBuild,
  octreeRaycast,
} from 'shapekernel/mesh';
import { buildFlange } from './flange.js';
import { createField, createRoofs, createSolids } from './models.js';
import { canvas, showEdges, showMesh, viewProjection } from './view.js';

const element = (id) => document.getElementById(id);
const show = (id, text) => (element(id).textContent = text);
const models = new Map();

function setModel(name, mesh, color) {
  const tree = models.get(name)?.tree ?? octreeAlloc();
  models.set(name, { mesh, tree: octreeBuild(tree, mesh) });
  showMesh(name, mesh, color);
  let triangleCount = 0;
  for (const model of models.values()) triangleCount += model.mesh.triangleCount;
  show('triangle-count', triangleCount);
}

setModel('solids', createSolids(), '#4fb0e8');
setModel('roofs', createRoofs(), '#e0a070');

const field = createField();
const surface = meshAlloc();

function extractSurface() {
  const threshold = element('threshold').valueAsNumber;
  meshAddMarchingCubes(meshClear(surface), field, threshold);
  setModel('iso-surface', surface, '#8fe0a8');
  show('threshold-value', threshold.toFixed(2));
  show('iso-volume', meshVolume(surface).toFixed(2));
}
element('threshold').oninput = extractSurface;
extractSurface();

const ray = ray3Alloc();
const hit = meshHitAlloc();
const highlight = meshAlloc();

/** What lies under a point of the canvas, if anything. */
function pick(x, y) {
  const viewport = [0, 0, canvas.clientWidth, canvas.clientHeight];
  if (!ray3FromScreen(ray, [x, y], viewProjection(), viewport)) return undefined;
  let nearest;
  for (const [name, { mesh, tree }] of models) {
    if (!octreeRaycast(hit, tree, ray, nearest?.distance)) continue;
    const [, , height, distance, triangle] = hit;
    nearest = { name, mesh, face: mesh.faceIds[triangle], height, distance };
  }
  return nearest;
}

function showPicked(picked) {
  meshClear(highlight);
  if (picked) meshCopyFace(highlight, picked.mesh, picked.face);
  showMesh('highlight', highlight, '#ffe860', { onTop: true });
  show('picked', picked ? `${picked.name}, face ${picked.face}` : 'nothing');
  show('height', picked ? picked.height.toFixed(2) : '–');
}
canvas.onpointermove = (event) => showPicked(pick(event.offsetX, event.offsetY));
canvas.onpointerleave = () => showPicked(undefined);

function showProgress(status, share) {
  show('status', status);
  element('progress').value = share;
}

function setBuilding(building) {
  element('build').disabled = building;
  element('cancel').disabled = !building;
}

element('build').onclick = async () => {
  const controller = new AbortController();
  element('cancel').onclick = () => controller.abort();
  setBuilding(true);
  showProgress('Loading OpenCascade…', 0.05);
  try {
    const { mesh, edges, volume } = await buildFlange(controller.signal, showProgress);
    setModel('CAD part', mesh, '#c8d0dc');
    showEdges('CAD edges', edges);
    showProgress(`Built, with a volume of ${volume.toFixed(3)}`, 1);
  } catch (error) {
    showProgress(controller.signal.aborted ? 'Cancelled' : error.message, 0);
  }
  setBuilding(false);
};
