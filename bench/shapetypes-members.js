// Usage: node bench/shapetypes-members.js [pattern]
//
// Times every member of the facade against shapetypes, whose names match the pattern, and lists them slowest first.
// A process for each would take too long, so the two take turns in this one, and the middle pair of turns counts.
import theirs from 'shapetypes';
import * as ours from '../dist/shapetypes/index.js';
import { listCalls } from '../test/shapetypes/calls.js';
import { makers } from '../test/shapetypes/inputs.js';

const INPUTS = 64;
const WARM_TURNS = 20;
const TURNS = 21;
const TURN_MILLISECONDS = 0.7;

/** shapetypes keeps these results in the object, so they are timed on a new one: only the first read computes. */
const FIRST_READS = {
  'Line.boundingBox': 'new library.Line(input0.from, input0.to).boundingBox',
  'Line.direction': 'new library.Line(input0.from, input0.to).direction',
  'Plane.yAxis': 'new library.Plane(input0.origin, input0.xAxis).yAxis',
  ...Object.fromEntries(
    ['area', 'asGeoJSON()', 'boundingBox', 'length', 'orientation()', 'segments'].map((member) => [
      `Polyline.${member}`,
      `new library.Polyline(input0.points).${member}`,
    ]),
  ),
  'Polygon.asGeoJSON()': 'new library.Polygon(new library.Polyline(input0.boundary.points)).asGeoJSON()',
};

// V8 shares compiled code between functions of the same source, so each loop is numbered.
let loopCount = 0;

/** Seeded inputs on which the call returns: the cost of an error is that of its stack trace. */
function findSeeds({ letters, call }) {
  const returns = (seed) =>
    [ours, theirs].every((library) => {
      try {
        call(library, ...makeInputs(library, letters, seed));
        return true;
      } catch {
        return false;
      }
    });
  return Array.from({ length: 2 * INPUTS }, (_, seed) => seed).filter(returns);
}

function makeInputs(library, letters, seed) {
  const make = makers(library, seed, false, 0);
  return [...letters].map((letter) => make[letter]());
}

/** Generated source gives each call a site of its own, which V8 can inline as it would in a user's loop. */
function compileLoop(library, { name, letters, names, source }, seeds) {
  const sets = Array.from({ length: INPUTS }, (_, i) => makeInputs(library, letters, seeds[i % seeds.length]));
  const columns = names.map((_, at) => sets.map((set) => set[at]));
  const body = `// ${loopCount++}
    return () => {
      const results = new Array(${INPUTS});
      for (let i = 0; i < ${INPUTS}; i++) {
        ${names.map((input, at) => `const ${input} = columns[${at}][i];`).join('')}
        results[i] = ${FIRST_READS[name] ?? source};
      }
      return results;
    };`;
  return new Function('library', 'columns', body)({ ...library }, columns);
}

function timeTurn(loop) {
  const start = performance.now();
  let passes = 0,
    elapsed = 0;
  for (let batch = 1; elapsed < TURN_MILLISECONDS; batch = passes) {
    for (let i = 0; i < batch; i++) globalThis.benchResult = loop();
    passes += batch;
    elapsed = performance.now() - start;
  }
  return (1e6 * elapsed) / (passes * INPUTS);
}

const pattern = new RegExp(process.argv[2] ?? '');
const byRatio = (a, b) => a.ratio - b.ratio;
const rows = [];
for (const call of listCalls(theirs).filter(({ name }) => pattern.test(name))) {
  const seeds = findSeeds(call);
  if (seeds.length === 0) continue;
  const loops = [ours, theirs].map((library) => compileLoop(library, call, seeds));
  const turns = Array.from({ length: WARM_TURNS + TURNS }, () => loops.map(timeTurn))
    .slice(WARM_TURNS)
    .map((nanoseconds) => ({ name: call.name, nanoseconds, ratio: nanoseconds[1] / nanoseconds[0] }));
  rows.push(turns.sort(byRatio)[TURNS >> 1]);
}

rows.sort(byRatio);
console.log('member'.padEnd(44), 'shapekernel'.padStart(12), 'shapetypes'.padStart(12));
for (const { name, nanoseconds, ratio } of rows) {
  const times = nanoseconds.map((time) => `${time.toFixed(1)} ns`.padStart(12));
  console.log(name.padEnd(44), ...times, `${ratio.toFixed(2)}×`.padStart(9));
}
console.log(`${rows.filter(({ ratio }) => ratio < 0.9).length} of ${rows.length} are more than a tenth slower`);
