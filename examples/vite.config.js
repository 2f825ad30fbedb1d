import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export default {
  root: pathOf('.'),
  appType: 'mpa',
  cacheDir: pathOf('../build/vite'),
  worker: { format: 'es' },
  server: { host: 'localhost', fs: { allow: [pathOf('..'), realpathSync(pathOf('../node_modules'))] } },
};
