// Runs the game on a canvas.
import atlasUrl from 'us-atlas/states-albers-10m.json?url';
import { SCREEN_SIZE } from './camera.js';
import { worldStep } from './step.js';
import { worldCreate } from './world.js';

const FRAMES_PER_REPORT = 10;
const atlas = await (await fetch(atlasUrl)).json();
const canvas = document.querySelector('canvas');
const context = canvas.getContext('2d');
const simdSwitch = document.getElementById('simd');
const bodyChoice = document.getElementById('bodies');
const show = (id, text) => (document.getElementById(id).textContent = text);

let world = worldCreate(atlas, Number(bodyChoice.value));

function addSegments(path, segments) {
  for (let at = 0; at < segments.length; at += 4) {
    path.moveTo(segments[at], segments[at + 1]);
    path.lineTo(segments[at + 2], segments[at + 3]);
  }
  return path;
}

/** Gives the canvas a pixel for each one of the display, and returns how many there are to a unit of the screen. */
function fitCanvas() {
  const [width, height] = SCREEN_SIZE;
  const scale = devicePixelRatio * Math.min(canvas.clientWidth / width, canvas.clientHeight / height);
  canvas.width = scale * width;
  canvas.height = scale * height;
  return scale;
}

let scale = fitCanvas();
window.onresize = () => (scale = fitCanvas());

const borders = addSegments(new Path2D(), world.borders);

function draw({ camera, positions, radii, rayCount, sights, screenPositions, visibleIds, visibleCount }) {
  context.reset();
  context.scale(scale, scale);
  const size = 1.6 * radii[0] * camera[0];
  context.fillStyle = '#4fb0e8';
  for (let i = 0; i < visibleCount; i++) {
    const at = 2 * visibleIds[i];
    context.fillRect(screenPositions[at] - size / 2, screenPositions[at + 1] - size / 2, size, size);
  }
  context.transform(...camera);
  context.lineWidth = 0.3;
  context.strokeStyle = '#f0a840';
  context.beginPath();
  for (let id = 0; id < rayCount; id++) {
    context.moveTo(positions[2 * id], positions[2 * id + 1]);
    context.lineTo(sights[4 * id], sights[4 * id + 1]);
  }
  context.stroke();
  context.lineWidth = 0.65;
  context.strokeStyle = '#ffffff';
  context.stroke(borders);
}

let stepTime = 0,
  drawingTime = 0,
  lastReport = performance.now();

function report() {
  show('batches', !simdSwitch.checked ? 'plain' : world.arena.simd ? 'SIMD' : 'plain (no WebAssembly)');
  show('frame-time', `${((performance.now() - lastReport) / FRAMES_PER_REPORT).toFixed(2)} ms`);
  show('step', `${(stepTime / FRAMES_PER_REPORT).toFixed(2)} ms`);
  show('drawing', `${(drawingTime / FRAMES_PER_REPORT).toFixed(2)} ms`);
  show('visible', world.visibleCount);
  show('frame', world.frame);
  restartClocks();
}

function restartClocks() {
  stepTime = drawingTime = 0;
  lastReport = performance.now();
}

bodyChoice.onchange = () => {
  world = worldCreate(atlas, Number(bodyChoice.value));
  restartClocks();
};

requestAnimationFrame(function frame() {
  const started = performance.now();
  worldStep(world, simdSwitch.checked);
  const stepped = performance.now();
  draw(world);
  stepTime += stepped - started;
  drawingTime += performance.now() - stepped;
  if (world.frame % FRAMES_PER_REPORT === 0) report();
  requestAnimationFrame(frame);
});
