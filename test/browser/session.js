// Serves the playground on localhost and opens its pages in Chromium.
import { fileURLToPath } from 'node:url';
import { suite } from 'uvu';
import { createServer } from 'vite';
import config from '../../examples/vite.config.js';
import { launchChromium } from './launch.js';

/** Without 'wasm-unsafe-eval', this policy forbids WebAssembly. */
const strictPolicy = {
  name: 'strict-policy',
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      if (request.url.endsWith('?strict')) response.setHeader('Content-Security-Policy', "script-src 'self'");
      next();
    });
  },
};

/** A uvu suite whose tests get `open(address, initScript)`. An error on a page fails the test. */
export function browserSuite(name) {
  const test = suite(name);
  let browser, page, fail;
  test.before(async (context) => {
    browser = await launchChromium();
    context.open = async (address, initScript) => {
      await page?.close();
      page = await browser.newPage({ baseURL: context.baseURL, viewport: { width: 1170, height: 640 } });
      page.setDefaultTimeout(120_000);
      page.on('pageerror', (error) => fail(error));
      page.on('console', (message) => message.type() === 'error' && fail(new Error(message.text())));
      if (initScript) await page.addInitScript(initScript);
      await page.goto(address);
      return page;
    };
  });
  // A page left open would report to the next test that its server has gone.
  test.after.each(() => page?.close());
  test.after(() => browser?.close());
  const add = (title, body) =>
    test(title, (context) => Promise.race([new Promise((_, reject) => (fail = reject)), body(context)]));
  return Object.assign(add, { before: test.before, after: test.after, run: test.run });
}

/** As `browserSuite`, with addresses taken from the root of the playground. */
export function playgroundSuite(name) {
  const test = browserSuite(name);
  let server;
  test.before(async (context) => {
    server = await createServer({ ...config, configFile: false, logLevel: 'error', plugins: [strictPolicy] });
    await server.listen();
    context.baseURL = server.resolvedUrls.local[0];
  });
  test.after(() => server?.close());
  return test;
}

/** The number shown in an element, once there is one. */
export async function numberIn(page, selector) {
  return parseFloat(await page.locator(selector, { hasText: /\d/ }).textContent());
}

export function saveScreenshot(page, name) {
  return page.screenshot({ path: fileURLToPath(new URL(`../../build/screenshots/${name}.png`, import.meta.url)) });
}
