import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { nanosecondsOf, paceOf, takeTurns } from './turns.js';

const root = join(import.meta.dirname, '../..');

// Making the arguments of small cases would otherwise teach V8 that every new value is long-lived.
const SMALL_FLAGS = ['--expose-gc', '--no-allocation-site-pretenuring'];

/** Starts host.js, of this tree or of the copy in `folder`. What a library prints is shown only if the host dies. */
export function startHost({ small }, folder = root) {
  const options = { execArgv: small ? SMALL_FLAGS : [], stdio: ['ignore', 'ignore', 'pipe', 'ipc'] };
  const child = fork(join(folder, 'bench/support/host.js'), options);
  const printed = text(child.stderr);
  let answer;
  child.on('message', (reply) => answer(reply));
  const ended = once(child, 'exit').then(async () => answer?.({ message: 'The process ended', error: await printed }));
  return {
    async ask(...request) {
      const reply = await new Promise((resolve, reject) => {
        answer = resolve;
        child.send(request, (error) => error && reject(error));
      });
      if (reply.message) throw new Error(reply.message, { cause: reply.error });
      return reply.value;
    },
    close: () => (child.kill(), ended),
  };
}

/** Calls `use` with these hosts, and then ends them. */
export async function withHosts(hosts, use) {
  try {
    return await use(hosts);
  } finally {
    await Promise.all(hosts.map((host) => host.close()));
  }
}

/** Lets hosts take turns at a case, each with the contender of the same index. Gives the times of each. */
export async function timeInHosts(hosts, contenders, benchCase) {
  const prepared = hosts.map((host, i) => host.ask('prepare', benchCase.suite, benchCase.name, contenders[i]));
  // If one fails, the others must still have answered before they are asked again.
  await Promise.allSettled(prepared);
  await Promise.all(prepared);
  const takers = hosts.map((host) => () => host.ask('turn'));
  return takeTurns(takers, paceOf(benchCase));
}

function timeApart(benchCase) {
  const names = Object.keys(benchCase.contenders);
  return withHosts(
    names.map(() => startHost(benchCase)),
    async (hosts) => {
      const times = await timeInHosts(hosts, names, benchCase),
        timings = {};
      for (const [i, name] of names.entries())
        timings[name] = { nanoseconds: nanosecondsOf(times[i], benchCase), megabytes: await hosts[i].ask('megabytes') };
      return timings;
    },
  );
}

/** Yields the timings of each case of a suite. Each contender has a process of its own, but small cases share one. */
export async function* timeSuite(cases) {
  let shared;
  try {
    for (const benchCase of cases) {
      if (!benchCase.small) yield timeApart(benchCase);
      else yield (shared ??= startHost(benchCase)).ask('timeTogether', benchCase.suite, benchCase.name);
    }
  } finally {
    await shared?.close();
  }
}
