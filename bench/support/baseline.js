import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const path = new URL('../baseline.json', import.meta.url);
const baseline = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};

/** The share of a ratio that can go missing between two runs of the same code on a shared machine. */
const NOISE = 0.25;

export function isRegression({ name, ratios }) {
  return Object.entries(baseline[name] ?? {}).some(([peer, ratio]) => ratios[peer] < ratio * (1 - NOISE));
}

/** Replaces the ratios of these results, and keeps the rest. One line a case keeps diffs readable. */
export function saveBaseline(results) {
  for (const { name, ratios } of results) baseline[name] = ratios;
  const round = (_key, value) => (typeof value === 'number' ? Number(value.toPrecision(3)) : value);
  const lines = Object.keys(baseline)
    .sort()
    .map((name) => `  ${JSON.stringify(name)}: ${JSON.stringify(baseline[name], round)}`);
  writeFileSync(path, `{\n${lines.join(',\n')}\n}\n`);
}
