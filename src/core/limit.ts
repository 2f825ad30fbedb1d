/** The error for an argument that would give `size` of some `unit`, which is above `limit`. */
export function aboveLimit(caller: string, cause: string, size: number, unit: string, limit: number): RangeError {
  return new RangeError(
    `${caller}: ${cause} would give about ${Math.round(size)} ${unit}, above the limit of ${limit}`,
  );
}
