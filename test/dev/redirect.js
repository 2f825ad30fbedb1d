// Preloaded into a test's process, this sends each import of dist/ to the development build.
import { register } from 'node:module';

const [dist, dev] = ['../../dist/', '../../build/dev/'].map((path) => new URL(path, import.meta.url).href);

export function resolve(specifier, context, nextResolve) {
  // Node would look for the file in dist/, which need not exist.
  const entry = /^shapekernel(\/\w+)?$/.exec(specifier);
  if (entry) return nextResolve(new URL(`.${entry[1] ?? ''}/index.js`, dev).href, context);
  if (specifier === '#cad-files') return nextResolve(`${dev}cad/engine/files/plain.js`, context);
  const url = specifier.startsWith('.') ? new URL(specifier, context.parentURL).href : specifier;
  return nextResolve(url.startsWith(dist) ? dev + url.slice(dist.length) : specifier, context);
}

if (!import.meta.url.endsWith('?hooks')) register(`${import.meta.url}?hooks`);
