// Runs the game without a window. Usage: npm start -- [--bodies 10000] [--frames 600] [--out build/frame.svg]
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { measureFrames, measureStages } from './measure.js';
import { worldToSVG } from './svg.js';
import { DEFAULT_BODIES, worldCreate } from './world.js';

const WARM_UP_FRAMES = 600;
const MAX_BODIES = 2_000_000;
const MAX_FRAMES = 1e9;

function readOptions() {
  const text = (value) => ({ type: 'string', default: String(value) });
  const { values } = parseArgs({
    options: { bodies: text(DEFAULT_BODIES), frames: text(600), out: text('build/frame.svg') },
  });
  const count = (name, max) => {
    const value = Number(values[name]);
    if (Number.isInteger(value) && value >= 1 && value <= max) return value;
    throw new RangeError(`--${name} must be a whole number from 1 to ${max}, not ${values[name]}`);
  };
  return { bodies: count('bodies', MAX_BODIES), frames: count('frames', MAX_FRAMES), out: values.out };
}

let options;
try {
  options = readOptions();
} catch (error) {
  console.error(`${error.message}\nUsage: npm start -- [--bodies 10000] [--frames 600] [--out build/frame.svg]`);
  process.exit(1);
}
const { bodies, frames, out } = options;
const world = worldCreate(createRequire(import.meta.url)('us-atlas/states-albers-10m.json'), bodies);
const cold = measureFrames(world, WARM_UP_FRAMES),
  warm = measureFrames(world, frames),
  stages = measureStages(world, Math.min(frames, 200));

mkdirSync(dirname(out), { recursive: true });
writeFileSync(out, worldToSVG(world));
console.log(`${world.bodyCount} bodies, ${world.borders.length / 4} border segments, ${world.rayCount} rays
SIMD: ${world.arena.simd ? 'on' : 'off'}
The first ${WARM_UP_FRAMES} frames, while V8 warms up
${cold}
The next ${frames} frames
${warm}
Each stage
${stages}
Last frame: ${out}`);
