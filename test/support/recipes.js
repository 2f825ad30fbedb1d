import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

/** Runs the sample of a page that defines the function `name`, as it stands there, and gives the names in `exported`. */
export async function loadRecipe(page, name, exported = [name]) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8');
  const code = text
    .match(/(?<=^```ts(?: no-run)?\n).*?(?=^```)/gms)
    .find((sample) => sample.includes(`function ${name}(`));
  const file = new URL(`../../build/recipes/${page.replace(/\W/g, '-')}-${name}.mjs`, import.meta.url);
  mkdirSync(new URL('.', file), { recursive: true });
  const module = `${code.replace(/^console\.log.*/gm, '')}\nexport { ${exported} };`;
  writeFileSync(file, transformSync(module, { loader: 'ts' }).code);
  return import(file);
}
