// What a program sees when only its import changes: the types, and the bundle.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import * as ours from 'shapekernel/shapetypes';
import theirs from 'shapetypes';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const root = fileURLToPath(new URL('../..', import.meta.url));
const declarations = join(root, 'node_modules/shapetypes/build/main/lib');

/** A function that calls one declared signature, with and without its optional arguments. */
function useOf(target, node, self = '') {
  const isGetter = ts.isGetAccessor(node);
  const required = node.parameters.filter((parameter) => !parameter.questionToken);
  const calls = [node.parameters, required].map((list) =>
    isGetter ? target : `${target}(${list.map(({ name }) => name.text)})`,
  );
  const result = node.type?.getText().replace(/^this$/, 'typeof self') ?? 'object';
  const parameters = [self, ...node.parameters.map((parameter) => parameter.getText())].filter(Boolean);
  return `void ((${parameters}): (${result})[] => [${calls}]);`;
}

function usesOf(statement) {
  const name = statement.name?.text;
  if (ts.isFunctionDeclaration(statement)) {
    if (name in theirs.Intersection) return [useOf(`Intersection.${name}`, statement)];
    return name in theirs ? [useOf(name, statement)] : [];
  }
  if (!ts.isClassDeclaration(statement)) return [];
  const has = (member, flag) => ts.getCombinedModifierFlags(member) & flag;
  return statement.members
    .filter((member) => !has(member, ts.ModifierFlags.Private))
    .map((member) => {
      if (ts.isConstructorDeclaration(member)) return useOf(`new ${name}`, member);
      if (has(member, ts.ModifierFlags.Static)) return useOf(`${name}.${member.name.text}`, member);
      return useOf(`self.${member.name.text}`, member, `self: ${name}`);
    });
}

test('a program that uses every declared signature of shapetypes compiles', () => {
  const uses = readdirSync(declarations, { recursive: true })
    .filter((file) => file.endsWith('.d.ts'))
    .flatMap((file) => {
      const source = ts.createSourceFile(
        file,
        readFileSync(join(declarations, file), 'utf8'),
        ts.ScriptTarget.Latest,
        true,
      );
      return source.statements.flatMap(usesOf);
    });
  assert.ok(uses.length > 300, `${uses.length} signatures`);
  const lines = [
    `import { ${Object.keys(theirs)} } from 'shapekernel/shapetypes';`,
    'type Ring = [number, number][]; type pcPolygon = Ring[];',
    'shapetypesSettings.absoluteTolerance = shapetypesSettings.angleTolerance = 0.5;',
    'type LineCircleIntersection = Intersection.LineCircleIntersection;',
    ...uses,
  ];
  const path = join(root, 'build/shapetypes-program.mts');
  mkdirSync(join(root, 'build'), { recursive: true });
  writeFileSync(path, lines.join('\n'));
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    lib: ['lib.es2022.d.ts'],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  };
  const errors = ts
    .getPreEmitDiagnostics(ts.createProgram([path], options))
    .map(
      ({ file, start, messageText }) =>
        `${file?.text.slice(start, start + 60)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  assert.equal(errors, []);
});

test('every export and declared member of shapetypes is here', () => {
  for (const [name, value] of Object.entries(theirs)) {
    assert.type(ours[name], typeof value, name);
    if (typeof value === 'object') for (const key of Object.keys(value)) assert.ok(key in ours[name], `${name}.${key}`);
    if (!String(value?.name).match(/^[A-Z]/)) continue;
    const declaration = readFileSync(join(declarations, `${name[0].toLowerCase()}${name.slice(1)}.d.ts`), 'utf8');
    const members = [...declaration.matchAll(/^ {4}(static |get )?(\w+)\(/gm)];
    assert.ok(members.length > 0, name);
    for (const [, kind, key] of members)
      assert.ok(key in (kind === 'static ' ? ours[name] : ours[name].prototype), `${name}.${key}`);
  }
});

async function bundle(name) {
  const stdin = { contents: `export { ${name} } from 'shapekernel/shapetypes';`, resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  return outputFiles[0].text;
}

test('Point does not bring in the boolean engine', async () => {
  assert.match(await bundle('Polygon'), 'function polygonUnion');
  assert.not.match(await bundle('Point'), 'polygon/boolean');
});

test('each export loads on its own, whatever order that gives the import cycles', async () => {
  for (const name of Object.keys(ours)) {
    const module = await import(`data:text/javascript,${encodeURIComponent(await bundle(name))}`);
    assert.type(module[name], typeof ours[name], name);
  }
});

test.run();
