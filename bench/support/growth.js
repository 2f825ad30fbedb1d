export const TENTHS = 'a tenth, ten times';

/**
 * A case whose rival is our own work on a tenth of the input, done ten times. A ratio of 0.5 means that ten times the
 * input takes 20 times as long, and quadratic work gives 0.1. `prepare(size)` gives the function to time.
 */
export function growthCase(name, size, prepare, target = 0.5) {
  async function tenTenths() {
    const work = await prepare(size / 10);
    return () => {
      for (let i = 0; i < 10; i++) work();
    };
  }
  return { name, target, memory: true, contenders: { shapekernel: () => prepare(size), [TENTHS]: tenTenths } };
}
