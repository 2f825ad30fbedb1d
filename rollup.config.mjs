import { readFileSync, rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import asc from 'assemblyscript/asc';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entryPoints = Object.values(exports)
  .filter((entry) => entry.default)
  .map((entry) => entry.default.replace('./dist/', 'src/').replace(/\.js$/, '.ts'));

/** Compiles the AssemblyScript kernels and returns the module in base 64. */
export async function compileKernels() {
  let binary;
  const flags = '-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert --outFile kernels.wasm';
  const { error, stderr } = await asc.main(['src/simd/assembly/index.ts', ...flags.split(' ')], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`AssemblyScript failed:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

const embedKernels = {
  name: 'embed-kernels',
  async transform(code, id) {
    if (!/simd[\\/]kernels\.ts$/.test(id)) return null;
    return code.replace('KERNELS_BASE64', JSON.stringify(await compileKernels()));
  },
};

const cleanOutput = { name: 'clean-output', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

export default {
  input: [...entryPoints, 'src/cad/script/worker.ts'],
  external: (id, importer) => importer !== undefined && /^[@a-z][^:]*$|^node:/.test(id),
  output: { dir: 'dist', format: 'es', preserveModules: true, preserveModulesRoot: 'src' },
  plugins: [cleanOutput, typescript({ noEmitOnError: true }), embedKernels],
  onwarn(warning) {
    // The facade's classes return one another, as those of shapetypes do.
    if (warning.code === 'CIRCULAR_DEPENDENCY' && warning.ids.every((id) => id.includes('shapetypes'))) return;
    if (warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message);
  },
};
