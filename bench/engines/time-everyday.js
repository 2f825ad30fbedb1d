import { timeTogether } from '../support/turns.js';

/** Runs in the engine. Each library is a bundle of its own, so that two settings of one library share no code. */
export default async function timeEveryday(bundles, cases) {
  const libraries = [];
  for (const [name, path] of bundles) libraries.push([name, (await import(path)).default]);
  const timings = [];
  for (const benchCase of cases) {
    const contenders = libraries.map(([name, loops]) => [name, loops[benchCase.name]]).filter(([, loop]) => loop);
    timings.push(await timeTogether({ ...benchCase, contenders: Object.fromEntries(contenders) }));
  }
  return timings;
}
