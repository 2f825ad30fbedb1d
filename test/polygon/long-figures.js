// Figures whose edges lie side by side, so that their boxes overlap although few of them cross.
const range = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];

/** Each gives the coordinates of a MultiPolygon of about `count` vertices. */
export const LONG_FIGURES = {
  'diagonal comb': (count) => [[[...range(count, (i) => [i / count + 9 * (i % 2), i / count - 9 * (i % 2)]), [0, 2]]]],
  /** Twelve sides a turn, each parallel to those of the other turns. */
  spiral(count) {
    const arm = (gap) => range(count / 2, (i) => polar(9 + gap + i / 2, (i * Math.PI) / 6));
    return [[[...arm(0), ...arm(3).reverse()]]];
  },
  starburst: (count) => [[range(count, (i) => polar(i % 2 ? 9 : 1, (2 * Math.PI * i) / count))]],
  /** Turned strips that cross about `count` times. */
  grid(count) {
    const strips = Math.ceil(Math.sqrt(count / 4));
    const strip = (i, place) => [[place(i, -1), place(i + 0.5, -1), place(i + 0.5, strips), place(i, strips)]];
    const turned = (x, y) => [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y];
    return range(strips, (i) => [strip(i, turned), strip(i, (x, y) => turned(y, x))]).flat();
  },
};
