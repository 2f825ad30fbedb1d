// Meshes in three.js, picked by an octree.
import { meshHitAlloc, ray3Alloc, ray3FromScreen } from 'shapekernel';
import { cadRunScript } from 'shapekernel/cad';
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
import { createField, createRoofs, createSolids, FLANGE_SCRIPT } from './models.js';
import { canvas, showMesh, viewProjection } from './view.js';

const element = (id) => document.getElementById(id);
const models = new Map();

function setModel(name, mesh, color) {
  models.set(name, { mesh, tree: octreeBuild(models.get(name)?.tree ?? octreeAlloc(), mesh) });
  showMesh(name, mesh, color);
  element('triangle-count').textContent = [...models.values()].reduce(
    (sum, model) => sum + model.mesh.triangleCount,
    0,
  );
}

setModel('solids', createSolids(), '#4fb0e8');
setModel('roofs', createRoofs(), '#e0a070');

const field = createField(),
  surface = meshAlloc();
function extractSurface() {
  meshClear(surface);
  meshAddMarchingCubes(surface, field, element('threshold').valueAsNumber);
  element('iso-volume').textContent = meshVolume(surface).toFixed(2);
  setModel('iso-surface', surface, '#8fe0a8');
}
element('threshold').oninput = extractSurface;
extractSurface();

const ray = ray3Alloc(),
  hit = meshHitAlloc(),
  highlight = meshAlloc();
canvas.onpointermove = ({ offsetX, offsetY }) => {
  if (!ray3FromScreen(ray, [offsetX, offsetY], viewProjection(), [0, 0, canvas.clientWidth, canvas.clientHeight]))
    return;
  let picked;
  for (const [name, { tree }] of models) if (octreeRaycast(hit, tree, ray, picked ? hit[3] : Infinity)) picked = name;
  const mesh = models.get(picked)?.mesh,
    face = mesh?.faceIds[hit[4]];
  meshClear(highlight);
  if (picked) meshCopyFace(highlight, mesh, face);
  showMesh('highlight', highlight, '#ffe860');
  element('picked').textContent = picked ? `${picked}, face ${face}` : 'nothing';
  element('height').textContent = picked ? hit[2].toFixed(2) : '';
};

element('build').onclick = async () => {
  const controller = new AbortController();
  const progress = element('progress'),
    status = element('status');
  element('cancel').onclick = () => controller.abort();
  element('build').disabled = true;
  element('cancel').disabled = false;
  progress.removeAttribute('value');
  status.textContent = 'Loading OpenCascade…';
  try {
    const onProgress = ({ operation }) => (status.textContent = `Running ${operation}…`);
    const { mesh, volume } = await cadRunScript(FLANGE_SCRIPT, { signal: controller.signal, onProgress });
    setModel('CAD part', mesh, '#c8d0dc');
    status.textContent = `Built, with a volume of ${volume.toFixed(3)}`;
    progress.value = 1;
  } catch (error) {
    status.textContent = controller.signal.aborted ? 'Cancelled' : error.message;
    progress.value = 0;
  }
  element('build').disabled = false;
  element('cancel').disabled = true;
};
