/** The tolerances that methods use by default. They may be changed at any time, and never affect the kernel. */
export const shapetypesSettings: { absoluteTolerance: number; angleTolerance: number } = {
  absoluteTolerance: 1e-6,
  angleTolerance: 0.017453292519943295,
};

/** Whether two numbers differ by at most `epsilon`. */
export function approximatelyEqual(
  value1: number,
  value2: number,
  epsilon = shapetypesSettings.absoluteTolerance,
): boolean {
  return value1 === value2 || Math.abs(value1 - value2) <= epsilon;
}
