// Usage: node test/mesh/collision/soak.js [--frames N] [--seed N] [--level NAME]
// The long form of the 3D mover's simulation, on the built package. It lists every game that breaks a promise.
import { parseArgs } from 'node:util';
import { LEVELS } from './levels.js';
import { simulate } from './simulation.js';

const GAME_FRAMES = 2000;

const text = { type: 'string' };
const { values } = parseArgs({ options: { frames: text, seed: text, level: text } });
const frames = Number(values.frames ?? 1e6),
  firstSeed = Number(values.seed ?? 1),
  names = values.level === undefined ? Object.keys(LEVELS) : [values.level];
if (!(frames > 0 && Number.isInteger(firstSeed) && names.every((name) => name in LEVELS)))
  throw new RangeError(`--frames and --seed take whole numbers, and --level one of: ${Object.keys(LEVELS).join(', ')}`);

const games = Math.ceil(frames / GAME_FRAMES);
let failures = 0,
  shakes = 0;
for (let game = 0; game < games; game++) {
  try {
    simulate(names[game % names.length], firstSeed + Math.floor(game / names.length), GAME_FRAMES);
  } catch (error) {
    failures++;
    if (error.message.includes('shakes')) shakes++;
    console.log(error.message);
  }
}
console.log(`${games} games of ${GAME_FRAMES} frames, ${failures} failed, ${shakes} of them by shaking`);
process.exitCode = failures > 0 ? 1 : 0;
