// Every form of call of the facade, against shapetypes.
import theirs from 'shapetypes';
import * as ours from '../../dist/shapetypes/index.js';
import { listCalls } from '../../test/shapetypes/calls.js';
import { makers } from '../../test/shapetypes/inputs.js';

const INPUTS = 64;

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

const SEEDS = Array.from({ length: 2 * INPUTS }, (_, seed) => seed);

/** Only inputs on which the call returns are timed: the cost of an error is that of its stack trace. */
function returns(library, { letters, call }, seed) {
  try {
    call(library, ...makeInputs(library, letters, seed));
    return true;
  } catch {
    return false;
  }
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

function memberCase(call) {
  let seeds;
  const contender = (library) => () => {
    seeds ??= SEEDS.filter((seed) => returns(ours, call, seed) && returns(theirs, call, seed));
    if (seeds.length === 0) throw new Error(`${call.name} throws on every input`);
    return compileLoop(library, call, seeds);
  };
  const contenders = { shapekernel: contender(ours), shapetypes: contender(theirs) };
  return { name: call.name, small: true, per: INPUTS, target: 1, contenders };
}

export default listCalls(theirs)
  .filter((call) => SEEDS.some((seed) => returns(theirs, call, seed)))
  .map(memberCase);
