/** Says that `cause`, an argument, would give `size` of some `unit`, which is above `limit`. */
export function excess(cause: string, size: number, unit: string, limit: number): string {
  return `${cause} would give about ${Math.round(size)} ${unit}, above the limit of ${limit}`;
}

/** The error for an {@link excess}, in the name of `caller`. */
export function aboveLimit(caller: string, cause: string, size: number, unit: string, limit: number): RangeError {
  return new RangeError(`${caller}: ${excess(cause, size, unit, limit)}`);
}
