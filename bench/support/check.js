// Finds cases that have become slower than in another commit, or that grow too fast with their input.
import { TENTHS } from './growth.js';
import { startHost, timeInHosts, withHosts } from './hosts.js';
import { OURS, titleOf } from './report.js';
import { judge, ratioOfTurns } from './verdict.js';

/** Halfway between no change and the 30% that must never pass. */
const SLOWDOWN_LIMIT = 1.15;

/** Small cases are too many for new processes each, so only those under suspicion get them. */
async function checkSpeed(benchCase, startPair, sharedPair) {
  const measure = async (hosts) => ratioOfTurns(await timeInHosts(hosts, [OURS, OURS], benchCase));
  return judge(
    (tries) => (sharedPair && tries < 2 ? measure(sharedPair) : withHosts(startPair(), measure)),
    SLOWDOWN_LIMIT,
  );
}

function checkGrowth(benchCase) {
  const measure = async (hosts) => ratioOfTurns(await timeInHosts(hosts, [OURS, TENTHS], benchCase));
  return judge(() => withHosts([startHost(benchCase), startHost(benchCase)], measure), 1 / benchCase.target);
}

/** Throws unless the working tree can run the case. */
const runOurs = (benchCase) => withHosts([startHost(benchCase)], (hosts) => timeInHosts(hosts, [OURS], benchCase));

/** Yields `{ name, check, ratio, tries, failed }` for each check, or `{ name, check, skipped }` with the reason. */
export async function* checkSuite(cases, otherFolder) {
  let shared;
  try {
    for (const benchCase of cases) {
      const name = titleOf(benchCase),
        startPair = () => [startHost(benchCase), startHost(benchCase, otherFolder)];
      const verdict = await checkSpeed(benchCase, startPair, benchCase.small && (shared ??= startPair())).catch(
        async (error) => (await runOurs(benchCase), { skipped: error.message }),
      );
      yield { name, check: 'speed', ...verdict };
      if (TENTHS in benchCase.contenders) yield { name, check: 'growth', ...(await checkGrowth(benchCase)) };
    }
  } finally {
    await Promise.all(shared?.map((host) => host.close()) ?? []);
  }
}

export function formatCheck({ name, check, skipped, ratio, tries, failed }, ref) {
  if (skipped) return `skipped  ${name}: ${ref} cannot run it (${skipped})`;
  const finding =
    check === 'growth'
      ? `${(10 * ratio).toFixed(1)}× the time of a tenth of the input`
      : `${ratio.toFixed(2)}× the time of ${ref}`;
  return `${failed ? 'SLOWER ' : 'ok     '}  ${name}: ${finding}, in ${tries} tries`;
}
