export const OURS = 'shapekernel';

/** The same code differs by about this much from one compilation to the next. */
const NOISE = 0.1;

export const titleOf = ({ suite, name }) => `${suite}: ${name}`;

/** Adds to the timings each peer's time over ours, and whether the targets are met. */
export function summarize(benchCase, timings) {
  const { target, notes = {}, memory = false, small = false } = benchCase;
  const peers = Object.keys(timings).filter((contender) => contender !== OURS);
  const ratios = Object.fromEntries(peers.map((peer) => [peer, timings[peer].nanoseconds / timings[OURS].nanoseconds]));
  const targets = typeof target === 'number' ? Object.fromEntries(peers.map((peer) => [peer, target])) : (target ?? {});
  const met = Object.entries(targets).every(([peer, wanted]) => ratios[peer] >= wanted);
  return { name: titleOf(benchCase), timings, ratios, targets, met, notes, memory, small };
}

function formatTime(nanoseconds) {
  const step = Math.min(3, Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${Number((nanoseconds / 1000 ** step).toPrecision(3))} ${['ns', 'µs', 'ms', 's'][step]}`;
}

export function formatResult({ name, timings, ratios, targets, notes, memory }) {
  const lines = Object.entries(timings).map(([contender, { nanoseconds, megabytes }]) => {
    const ratio = ratios[contender],
      target = targets[contender];
    const columns = [contender.padEnd(24), formatTime(nanoseconds).padStart(9)];
    if (memory) columns.push(`${Math.round(megabytes)} MB`.padStart(8));
    if (ratio) columns.push(`${ratio.toFixed(2)}×`.padStart(8));
    if (target) columns.push(`target ${Number(target.toPrecision(3))}×${ratio < target ? ', missed' : ''}`);
    if (notes[contender]) columns.push(`(${notes[contender]})`);
    return `  ${columns.join('  ')}`;
  });
  return [name, ...lines].join('\n');
}

/** One line on a suite of many small cases. */
export function formatTally(suite, results) {
  const ratios = results.map((result) => Math.min(...Object.values(result.ratios)));
  const ahead = ratios.filter((ratio) => ratio > 1 + NOISE).length,
    behind = ratios.filter((ratio) => ratio < 1 - NOISE).length;
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const counts = `${ahead} ahead, ${ratios.length - ahead - behind} level, ${behind} behind`;
  return `${suite}, against the fastest peer of each: ${counts}; geometric mean ${mean.toFixed(2)}×`;
}
