// The long form of the mover's simulation. Usage: node test/2d/collision/soak.js [--frames N] [--seed N]
import { parseArgs } from 'node:util';
import { PLANS } from './levels.js';
import { simulate } from './simulation.js';

const FRAMES_PER_LEVEL = 100_000;
const { values } = parseArgs({
  options: { frames: { type: 'string', default: '1e8' }, seed: { type: 'string', default: '0' } },
});

let frames = 0,
  faults = 0;
for (let seed = Number(values.seed); frames < Number(values.frames); seed++) {
  for (const plan of Object.keys(PLANS)) {
    try {
      frames += simulate(plan, seed, FRAMES_PER_LEVEL).frames;
    } catch (error) {
      console.log(error.message);
      if (++faults === 20) process.exit(1);
    }
  }
  if (seed % 10 === 0) console.log(`${frames.toLocaleString('en')} frames, up to seed ${seed}`);
}
console.log(`${frames.toLocaleString('en')} frames, ${faults} faults`);
process.exitCode = faults > 0 ? 1 : 0;
