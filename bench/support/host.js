// A process that prepares and times contenders on request. See hosts.js.
import { paceOf, timeTogether, turnTaker } from './turns.js';

async function find(suite, name) {
  const { default: cases } = await import(`../suites/${suite}.js`);
  return cases.find((benchCase) => benchCase.name === name);
}

// This packs the arguments of a small case together, without the garbage that was made between them.
const compact = () => globalThis.gc?.();

let takeTurn;
const requests = {
  async prepare(suite, name, contender) {
    const benchCase = await find(suite, name);
    takeTurn = turnTaker(await benchCase.contenders[contender](), paceOf(benchCase));
    compact();
  },
  turn: () => takeTurn(),
  megabytes: () => process.resourceUsage().maxRSS / 1024,
  timeTogether: async (suite, name) => timeTogether(await find(suite, name), compact),
};

process.on('disconnect', () => process.exit());
process.on('message', async ([request, ...args]) => {
  try {
    process.send({ value: await requests[request](...args) });
  } catch (error) {
    process.send({ error: error?.stack ?? String(error), message: String(error) });
  }
});
