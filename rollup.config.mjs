import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import asc from 'assemblyscript/asc';
import * as esbuild from 'esbuild';
import ts from 'typescript';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
/** Such as `index` and `mesh/index`. */
const entryPoints = Object.values(exports)
  .filter((entry) => entry.default)
  .map((entry) => entry.default.replace(/^\.\/dist\/|\.js$/g, ''));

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

/** Writes imported number constants as literals. V8 would load and check each one on every use. */
function inlineConstants(checker) {
  const valueOf = (node) => {
    if (!ts.isIdentifier(node) || !/^[A-Z][A-Z\d_]*$/.test(node.text)) return undefined;
    const symbol = checker.getSymbolAtLocation(node);
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Alias)) return undefined;
    const type = checker.getTypeOfSymbol(checker.getAliasedSymbol(symbol));
    return type.isNumberLiteral() ? type.value : undefined;
  };
  return (context) => {
    const visit = (node) => {
      if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeNode(node)) return node;
      const value = valueOf(node);
      if (value === undefined) return ts.visitEachChild(node, visit, context);
      const size = ts.factory.createNumericLiteral(Math.abs(value));
      const literal = value < 0 ? ts.factory.createPrefixMinus(size) : size;
      return ts.addSyntheticTrailingComment(literal, ts.SyntaxKind.MultiLineCommentTrivia, ` ${node.text} `);
    };
    return visit;
  };
}

/** A declaration repeats the fields that a parameter destructures, which is an error where they are `@internal`. */
function emptyParameterPatterns(context) {
  const visit = (node) =>
    ts.isObjectBindingPattern(node)
      ? ts.factory.createObjectBindingPattern([])
      : ts.visitEachChild(node, visit, context);
  return visit;
}

const transformers = {
  before: [{ type: 'typeChecker', factory: inlineConstants }],
  afterDeclarations: [emptyParameterPatterns],
};

const cleanOutput = { name: 'clean-output', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

/** One comment with the licence of each package that went into an esbuild bundle. Minifiers keep it. */
function licenceNotices({ inputs }) {
  const folders = Object.keys(inputs).map((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)[0]);
  const notices = [...new Set(folders)].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return `${name} ${version}\n\n${readFileSync(join(folder, 'LICENSE'), 'utf8').trim()}`;
  });
  return `/*!\n${notices.join('\n\n---\n\n')}\n*/\n`;
}

/** Concaveman depends on CommonJS, which browsers cannot load. So it ships as one ES module of ours. */
const convertConcaveman = {
  name: 'convert-concaveman',
  resolveId: (id) => (id === 'concaveman' ? resolve('src/vendor/concaveman.js') : null),
  async load(id) {
    if (id !== resolve('src/vendor/concaveman.js')) return null;
    const options = { bundle: true, format: 'esm', write: false, metafile: true };
    const { outputFiles, metafile } = await esbuild.build({ entryPoints: ['concaveman'], ...options });
    return { code: licenceNotices(metafile) + outputFiles[0].text, moduleSideEffects: false };
  },
};

/** Writes the module for a script tag, which holds all but cad, and the worker that cad starts under esbuild. */
const minifiedBundles = {
  name: 'minified-bundles',
  async writeBundle() {
    const options = { bundle: true, minify: true, format: 'esm', target: 'es2022' };
    const contents = entryPoints
      .filter((name) => name !== 'cad/index')
      .map((name) => `export * from './${name}.js';`)
      .join('');
    await esbuild.build({ stdin: { contents, resolveDir: 'dist' }, outfile: 'dist/shapekernel.min.js', ...options });
    const worker = { entryPoints: ['dist/cad/script/worker.js'], outfile: 'dist/cad/script/worker.min.js' };
    await esbuild.build({ ...worker, external: ['#cad-files', 'fontkit'], ...options });
  },
};

/** What the CommonJS copy needs beside its code. */
const completeCommonJS = {
  name: 'complete-commonjs',
  resolveId: (id) => (id === '#cad-files' ? resolve('dist/cad/engine/files/plain.js') : null),
  // Each module keeps the address of its original, and so finds the worker there.
  resolveImportMeta(property, { chunkId, moduleId }) {
    const path = JSON.stringify(relative(dirname(join('dist/cjs', chunkId)), moduleId).replaceAll('\\', '/'));
    return property === 'url'
      ? `require('node:url').pathToFileURL(require('node:path').join(__dirname, ${path})).href`
      : null;
  },
  writeBundle() {
    const declarations = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.d.ts'));
    for (const file of declarations) cpSync(join('dist', file), join('dist/cjs', file));
    writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  },
};

const isPeer = (id) => /^(replicad-opencascadejs|fontkit)(\/|$)/.test(id);

function onwarn(warning) {
  // The facade's classes return one another, as those of shapetypes do.
  if (warning.code === 'CIRCULAR_DEPENDENCY' && warning.ids.every((id) => id.includes('shapetypes'))) return;
  if (warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message);
}

/** Modules that no entry point imports by their path. */
const loadedLater = ['cad/script/worker', ...['plain', 'webpack', 'esbuild'].map((name) => `cad/engine/files/${name}`)];

export default [
  {
    input: [...entryPoints, ...loadedLater].map((name) => `src/${name}.ts`),
    external: (id) => isPeer(id) || id.startsWith('#'),
    output: {
      dir: 'dist',
      format: 'es',
      preserveModules: true,
      preserveModulesRoot: 'src',
      importAttributesKey: 'with',
    },
    plugins: [
      cleanOutput,
      convertConcaveman,
      typescript({ noEmitOnError: true, transformers }),
      embedKernels,
      minifiedBundles,
    ],
    onwarn,
  },
  // For tools that cannot load ES modules. Node and bundlers can, so package.json gives them those even for `require`.
  {
    input: Object.fromEntries(entryPoints.map((name) => [name, `dist/${name}.js`])),
    external: isPeer,
    treeshake: false,
    output: { dir: 'dist/cjs', format: 'cjs', chunkFileNames: 'shared-[hash].js' },
    plugins: [completeCommonJS],
    onwarn,
  },
];
