import { seeded } from '../../test/support/random.js';

const unit = (vector) => vector.map((value) => value / Math.hypot(...vector));

const NUMBERS = {
  number: (random) => random.numbers(1, 0, 1),
  vec: (random) => random.numbers(2),
  mat2d: (random) => random.numbers(6),
  vec3: (random) => random.numbers(3),
  quat: (random) => unit(random.numbers(4)),
  mat4: (random) => random.numbers(16).map((value, i) => (i % 4 < 3 ? value : +(i === 15))),
  box3(random) {
    const min = random.numbers(3, -10, 0);
    return [...min, ...min.map((value) => value + random.between(2, 12))];
  },
};

/** The components of `count` values of a type. */
export function draw(type, seed, count) {
  const random = seeded(seed);
  return Array.from({ length: count }, () => NUMBERS[type](random));
}
