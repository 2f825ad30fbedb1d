// Takes the place of uvu's runner, which reports through Node's process, when test files are bundled for a browser.
const tests = [];

export const test = Object.assign((title, body) => tests.push([title, body]), { run() {} });

/** Runs every test that was added, and gives their number and the failures. */
export async function runAll() {
  const failures = [];
  for (const [title, body] of tests) {
    try {
      await body();
    } catch (error) {
      failures.push(`${title}: ${error.message}`);
    }
  }
  return { count: tests.length, failures };
}
