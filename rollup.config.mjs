import { readFileSync, rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import asc from 'assemblyscript/asc';
import ts from 'typescript';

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

const transformers = { before: [{ type: 'typeChecker', factory: inlineConstants }] };

const cleanOutput = { name: 'clean-output', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

export default {
  input: [...entryPoints, 'src/cad/script/worker.ts'],
  external: (id, importer) => importer !== undefined && /^[@a-z][^:]*$|^node:/.test(id),
  output: { dir: 'dist', format: 'es', preserveModules: true, preserveModulesRoot: 'src' },
  plugins: [cleanOutput, typescript({ noEmitOnError: true, transformers }), embedKernels],
  onwarn(warning) {
    // The facade's classes return one another, as those of shapetypes do.
    if (warning.code === 'CIRCULAR_DEPENDENCY' && warning.ids.every((id) => id.includes('shapetypes'))) return;
    if (warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message);
  },
};
