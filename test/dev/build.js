// The development build: each changed file of src/ is transpiled to build/dev, with no type check.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { build } from 'esbuild';

const SOURCE = 'src';
const OUTPUT = join('build', 'dev');
const ASSEMBLY = join('simd', 'assembly') + sep;
const KERNELS = join('simd', 'kernels.ts');

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const outputOf = (file) => join(OUTPUT, file.replace(/\.ts$/, '.js'));
const filesIn = (folder, ending) => readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(ending));

/** The compiled kernels in base 64, cached by their source and the compiler's flags. */
async function cachedKernels(assemblyFiles) {
  const hash = createHash('sha1').update(readFileSync('rollup.config.mjs'));
  for (const file of assemblyFiles) hash.update(readFileSync(join(SOURCE, file)));
  const path = join('build', `kernels-${hash.digest('hex')}.txt`);
  if (!existsSync(path)) writeFileSync(path, await (await import('../../rollup.config.mjs')).compileKernels());
  return readFileSync(path, 'utf8');
}

/** Brings build/dev up to date. Run it from the project's root. */
export async function buildForDevelopment() {
  mkdirSync(OUTPUT, { recursive: true });
  const files = filesIn(SOURCE, '.ts').sort();
  // A module whose source is gone must not keep an import working.
  for (const file of filesIn(OUTPUT, '.js')) {
    if (!files.includes(file.replace(/\.js$/, '.ts'))) rmSync(join(OUTPUT, file));
  }
  const isStale = (file) => file === KERNELS || changedAt(join(SOURCE, file)) >= changedAt(outputOf(file));
  const kernels = await cachedKernels(files.filter((file) => file.startsWith(ASSEMBLY)));
  await build({
    entryPoints: files.filter((file) => !file.startsWith(ASSEMBLY) && isStale(file)).map((file) => join(SOURCE, file)),
    outbase: SOURCE,
    outdir: OUTPUT,
    sourcemap: true,
    sourcesContent: false,
    define: { KERNELS_BASE64: JSON.stringify(kernels) },
  });
}
