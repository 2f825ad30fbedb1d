import type { Tag } from './types.js';

/** The state of a seeded random number generator. Copy it to replay a sequence. */
export type Random = Int32Array & Tag<'Random'>;

/** Makes a generator. Equal seeds give equal sequences on every machine, and any number is a seed. */
export function randomCreate(seed: number): Random {
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, seed + 0);
  const random = Int32Array.of(0, bits.getInt32(0), bits.getInt32(4), 1);
  // Similar seeds start out alike.
  for (let i = 0; i < 16; i++) randomBits(random);
  return random;
}

/** Advances the generator, and gives a number from 0 up to but not including 1, in steps of 2⁻³⁰. */
export function randomNext(random: Random): number {
  return randomBits(random) / 0x40000000;
}

/** Thirty random bits, which V8 never boxes. The method is Doty-Humphrey's sfc32. */
export function randomBits(random: Random): number {
  const b = random[1],
    c = random[2];
  const sum = (random[0] + b + random[3]++) | 0;
  random[0] = b ^ (b >>> 9);
  random[1] = c + (c << 3);
  random[2] = ((c << 21) | (c >>> 11)) + sum;
  return sum >>> 2;
}
