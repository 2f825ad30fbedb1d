export const OURS = 'shapekernel';

/** Adds to the timings each peer's time over ours, and whether the targets are met. */
export function summarize(name, timings, { target, memory = false }) {
  const peers = Object.keys(timings).filter((contender) => contender !== OURS);
  const ratios = Object.fromEntries(peers.map((peer) => [peer, timings[peer].nanoseconds / timings[OURS].nanoseconds]));
  const targets = typeof target === 'number' ? Object.fromEntries(peers.map((peer) => [peer, target])) : (target ?? {});
  const met = Object.entries(targets).every(([peer, wanted]) => ratios[peer] >= wanted);
  return { name, timings, ratios, targets, met, memory };
}

function formatTime(nanoseconds) {
  const step = Math.min(3, Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${Number((nanoseconds / 1000 ** step).toPrecision(3))} ${['ns', 'µs', 'ms', 's'][step]}`;
}

export function formatResult({ name, timings, ratios, targets, memory }) {
  const lines = Object.entries(timings).map(([contender, { nanoseconds, megabytes }]) => {
    const ratio = ratios[contender],
      target = targets[contender];
    const columns = [contender.padEnd(24), formatTime(nanoseconds).padStart(9)];
    if (memory) columns.push(`${Math.round(megabytes)} MB`.padStart(8));
    if (ratio) columns.push(`${ratio.toFixed(2)}×`.padStart(8));
    if (target) columns.push(`target ${Number(target.toPrecision(3))}×${ratio < target ? ', missed' : ''}`);
    return `  ${columns.join('  ')}`;
  });
  return [name, ...lines].join('\n');
}
