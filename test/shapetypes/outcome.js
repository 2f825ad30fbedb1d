import { makers } from './inputs.js';

const formatNumber = (value, keepsSign) => (keepsSign && Object.is(value, -0) ? '-0' : String(value));

/** Every class name and number of a value, to the last bit. The caches of shapetypes are left out. */
export function describe(value, keepsSign = true) {
  if (typeof value === 'number') return formatNumber(value, keepsSign);
  if (typeof value !== 'object') return String(value);
  const keys = Object.keys(value).filter((key) => !key.startsWith('_cache'));
  const isPlain = Array.isArray(value) || value.constructor === Object;
  if (value.constructor === Object) keys.sort();
  return `${isPlain ? '' : value.constructor.name}(${keys.map((key) => describe(value[key], keepsSign))})`;
}

/** The inputs of a call, its result, and that result or the type of its error as text. */
export function outcome(library, { letters, call }, seed, whole, keepsSign) {
  const make = makers(library, seed, whole);
  const inputs = [...letters].map((letter) => make[letter]());
  try {
    const result = call(library, ...inputs);
    return { inputs, result, text: describe(result, keepsSign) };
  } catch (error) {
    return { inputs, text: `throws ${error.name}` };
  }
}

const NUMBER = /-?\d+\.?\d*(?:e[-+]?\d+)?/g;

/** Whether two texts differ only in their numbers, by a share of at most `tolerance`. */
export function alike(a, b, tolerance) {
  const numbers = b.match(NUMBER);
  const isNear = (value, i) => Math.abs(value - numbers[i]) <= tolerance * (1 + Math.abs(value));
  return a.replace(NUMBER, '#') === b.replace(NUMBER, '#') && (a.match(NUMBER) ?? []).every(isNear);
}
