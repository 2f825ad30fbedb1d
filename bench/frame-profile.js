// Profiles the warm game loop, and prints the share of its time in WebAssembly. Usage: node bench/frame-profile.js [bodies]
import { Session } from 'node:inspector/promises';
import { createRequire } from 'node:module';
import { worldStep } from '../examples/game-loop/step.js';
import { DEFAULT_BODIES, worldCreate } from '../examples/game-loop/world.js';

const TARGET = 0.5;
const atlas = createRequire(import.meta.url)('us-atlas/states-albers-10m.json');
const world = worldCreate(atlas, Number(process.argv[2] ?? DEFAULT_BODIES));

function playFrames(count) {
  for (let frame = 0; frame < count; frame++) worldStep(world);
}

playFrames(600);
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.setSamplingInterval', { interval: 200 });
await session.post('Profiler.start');
playFrames(1200);
const { profile } = await session.post('Profiler.stop');

const shares = new Map();
for (const { callFrame, hitCount } of profile.nodes) {
  const name = callFrame.functionName.startsWith('wasm-function') ? 'WebAssembly' : callFrame.functionName;
  shares.set(name, (shares.get(name) ?? 0) + hitCount / profile.samples.length);
}
for (const [name, share] of [...shares].sort((a, b) => b[1] - a[1]).slice(0, 10))
  console.log(`${(100 * share).toFixed(1).padStart(5)}%  ${name}`);
console.log(`target: over ${100 * TARGET}% in WebAssembly${shares.get('WebAssembly') > TARGET ? '' : ', missed'}`);
