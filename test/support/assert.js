import * as assert from 'uvu/assert';

const list = (value) => (typeof value === 'number' ? [value] : Array.from(value));

/** Asserts that two numbers, or two arrays of them, differ by at most `tolerance` in each place. NaN matches NaN. */
export function near(actual, expected, tolerance = 1e-12, context = '') {
  const got = list(actual),
    wanted = list(expected);
  const matches = (value, i) => Object.is(value, wanted[i]) || Math.abs(value - wanted[i]) <= tolerance;
  if (got.length === wanted.length && got.every(matches)) return;
  assert.unreachable(`${context} expected [${wanted}] within ${tolerance}, got [${got}]`.trim());
}

/** As `near`, with no tolerance. */
export function same(actual, expected, context = '') {
  near(actual, expected, 0, context);
}

/** The reason of a promise that has to reject. */
export function rejection(promise) {
  return promise.then(
    () => assert.unreachable('it should reject'),
    (error) => error,
  );
}

/** Asserts that `action` throws exactly this type of error, with a message that matches. */
export function throwsError(action, ErrorType, pattern) {
  try {
    action();
  } catch (error) {
    assert.is(error.constructor, ErrorType, `expected a ${ErrorType.name}, got ${error}`);
    assert.match(error.message, pattern, `expected a message like ${pattern}, got "${error.message}"`);
    return;
  }
  assert.unreachable(`expected a ${ErrorType.name}`);
}
