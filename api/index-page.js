// Writes the manual's index of every export, from the first sentences of the built declarations.
import ts from 'typescript';

/** Names that start with one of these belong under another type's heading. */
const HEADINGS = {
  boxes: 'box',
  box3s: 'box3',
  circles: 'circle',
  mat4s: 'mat4',
  prepared: 'polygon',
  rays: 'ray',
  segments: 'segment',
  spheres: 'sphere',
  wall: 'walls',
  polylines: 'polyline',
};

function firstSentence(symbol, checker) {
  if (symbol.flags & ts.SymbolFlags.ValueModule)
    return `A namespace of ${checker.getExportsOfModule(symbol).length} of these names.`;
  const text = symbol
    .getDocumentationComment(checker)
    .map(({ kind, text: part }) => (kind === 'link' ? '`' : kind === 'text' ? part : part.trim()))
    .join('')
    .replace(/\s+/g, ' ');
  // A full stop within backticks does not end the sentence.
  return /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(text)?.[0] ?? text;
}

function headingOf(name) {
  if (name === name.toUpperCase()) return 'constants';
  const word = /^(?:boxIndex|BoxIndex|[Mm]at2d|[A-Za-z][a-z]*\d?s?)/.exec(name)[0];
  const type = word[0].toLowerCase() + word.slice(1);
  return HEADINGS[type] ?? type;
}

function section(title, file, program) {
  const checker = program.getTypeChecker();
  const entries = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return { name: symbol.name, sentence: firstSentence(target, checker) };
  });
  const bare = entries.filter(({ sentence }) => sentence === '').map(({ name }) => name);
  if (bare.length > 0) throw new Error(`These exports of ${title} have no comment: ${bare.join(', ')}`);

  const names = new Set(entries.map(({ name }) => name));
  const isVariant = (name) => /^[A-Z].*(In|Out)$/.test(name) && names.has(name.replace(/(In|Out)$/, ''));
  const sizeOf = (heading) => entries.filter(({ name }) => !isVariant(name) && headingOf(name) === heading).length;
  const groups = new Map();
  for (const { name, sentence } of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (isVariant(name)) continue;
    const heading = sizeOf(headingOf(name)) > 2 ? headingOf(name) : 'others';
    const variants = ['In', 'Out'].filter((end) => names.has(name + end)).map((end) => `, \`${name}${end}\``);
    groups.set(heading, [...(groups.get(heading) ?? []), `- \`${name}\`${variants.join('')}: ${sentence}`]);
  }
  const headings = [...groups.keys()].sort((a, b) => (a === 'others') - (b === 'others') || (a < b ? -1 : 1));
  const parts = headings.map(
    (heading) => `${headings.length > 1 ? `### ${heading}\n\n` : ''}${groups.get(heading).join('\n')}`,
  );
  return [`## \`${title}\``, ...parts].join('\n\n');
}

/** `entryPoints` maps each import path to its declaration file. */
export function indexPage(entryPoints) {
  const program = ts.createProgram(Object.values(entryPoints), {
    module: ts.ModuleKind.NodeNext,
    types: [],
    noLib: true,
  });
  return `${[
    '# Every export',
    '<!-- Written by `npm run api` from the comments in the source. -->',
    'Each name has the first sentence of its comment; your editor shows the rest, and the signature. A type that ends in `In` is a parameter that is only read, and one in `Out` a parameter that is written.',
    ...Object.entries(entryPoints).map(([title, file]) => section(title, file, program)),
  ].join('\n\n')}\n`;
}
