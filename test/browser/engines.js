// Runs bundled modules in Chromium, Firefox, Bun or Node, for the tests and the benchmarks.
import { execFile } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { launchChromium, launchFirefox } from './launch.js';

const TIME_LIMIT_MS = 300_000;

/** Asks for one module after another, runs each in a new worker, and sends its reply with the next request. */
const PAGE = `<link rel="icon" href="data:,"><script type="module">
  for (let reply = ''; ; ) {
    const file = await (await fetch('next', { method: 'POST', body: reply })).text();
    const worker = new Worker(file, { type: 'module' });
    reply = await new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => resolve(JSON.stringify({ error: message ?? 'The module did not load' }));
    });
    worker.terminate();
  }
</script>`;

/** An isolated page gets the fine clock. */
const HEADERS = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

async function inBrowser(folder, show) {
  const page = new EventEmitter();
  const server = createServer(async (request, response) => {
    const send = (type, body) => response.writeHead(200, { ...HEADERS, 'Content-Type': type }).end(body);
    const file = join(folder, basename(request.url));
    if (request.url === '/') send('text/html', PAGE);
    else if (request.url === '/next') page.emit('idle', await text(request), (next) => send('text/plain', next));
    else if (existsSync(file)) send('text/javascript', readFileSync(file));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const idle = () => once(page, 'idle', { signal: AbortSignal.timeout(TIME_LIMIT_MS) });
  const loaded = idle();
  const browser = await show(`http://127.0.0.1:${server.address().port}/`);
  const gone = browser.ended.then(() => Promise.reject(new Error('The browser ended before it replied')));
  let start;
  return {
    post: 'postMessage',
    async run(file) {
      start ??= (await Promise.race([loaded, gone]))[1];
      start(file);
      const [reply, next] = await Promise.race([idle(), gone]);
      start = next;
      return reply;
    },
    async close() {
      gone.catch(() => {});
      await browser.close();
      server.close().closeAllConnections();
    },
  };
}

async function showInChromium(address) {
  const browser = await launchChromium();
  await (await browser.newPage()).goto(address);
  return { ended: once(browser, 'disconnected'), close: () => browser.close() };
}

function inProcess(folder, program, ...flags) {
  const options = {
    cwd: folder,
    env: { ...process.env, DO_NOT_TRACK: '1' },
    timeout: TIME_LIMIT_MS,
    maxBuffer: 1 << 26,
  };
  const run = async (file) => (await promisify(execFile)(program, [...flags, file], options)).stdout;
  return { post: 'console.log', run: async (file) => (await run(file)).trim().split('\n').at(-1), close() {} };
}

/** Bun's install script moves the program out of its platform's package. Without scripts, it stays there. */
function findBun() {
  const modules = fileURLToPath(new URL('../../bench/node_modules', import.meta.url)),
    scope = join(modules, '@oven');
  const folders = [
    ...(existsSync(scope) ? readdirSync(scope) : []).map((name) => join(scope, name)),
    join(modules, 'bun'),
  ];
  const found = folders
    .flatMap((folder) => ['bin/bun', 'bin/bun.exe'].map((file) => join(folder, file)))
    .find(existsSync);
  if (!found) throw new Error('Bun is not installed. Run "npm install --prefix bench".');
  return found;
}

const HOSTS = {
  chromium: (folder) => inBrowser(folder, showInChromium),
  firefox: (folder) => inBrowser(folder, launchFirefox),
  bun: (folder) => inProcess(folder, findBun(), '--no-install'),
  node: (folder) => inProcess(folder, process.execPath),
};

/** Calls `use({ bundle, call })` while the named engine runs, and gives its result. */
export async function withEngine(name, use) {
  if (!Object.hasOwn(HOSTS, name))
    throw new Error(`The engine must be one of ${Object.keys(HOSTS).join(', ')}, not ${name}`);
  const folder = mkdtempSync(join(tmpdir(), 'shapekernel-engine-'));
  let host,
    fileCount = 0;
  const newFile = () => `./${fileCount++}.mjs`;

  /** Bundles and minifies source text whose imports start from `resolveDir`. Gives a path that the engine can import. */
  async function bundle(contents, resolveDir, overrides = {}) {
    const file = newFile();
    const options = { bundle: true, minify: true, format: 'esm', logLevel: 'error', ...overrides };
    await build({ stdin: { contents, resolveDir }, outfile: join(folder, file), ...options });
    return file;
  }

  /** Calls the default export of a bundle in a new worker or process. Arguments and result travel as JSON. */
  async function call(path, ...args) {
    const file = newFile();
    const source = `import('${path}')
      .then((module) => module.default(...${JSON.stringify(args)}))
      .then((value) => ({ value }), (error) => ({ error: error + '\\n' + error.stack }))
      .then((reply) => ${host.post}(JSON.stringify(reply)));`;
    writeFileSync(join(folder, file), source);
    const { value, error } = JSON.parse(await host.run(file));
    if (error) throw new Error(`In ${name}: ${error}`);
    return value;
  }

  try {
    host = await HOSTS[name](folder);
    return await use({ bundle, call });
  } finally {
    await host?.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
